import type { ServerResponse } from 'node:http';
import type { LiveEvent } from '@phrasebook/syntax';

function write(response: ServerResponse, event: LiveEvent): void {
  response.write(`data: ${JSON.stringify(event)}\n\n`);
}

/** The pages that listen for saves. */
export class EventStream {
  readonly #pages = new Set<ServerResponse>();
  readonly #saved = new Set<string>();

  /** A page may have loaded its texts before it came to listen, so it is told of all saves so far. */
  add(response: ServerResponse, problems: readonly string[]): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    write(response, { saved: [...this.#saved], problems });
    this.#pages.add(response);
    response.once('close', () => this.#pages.delete(response));
  }

  send(event: LiveEvent): void {
    if (!event.saved.length && !event.problems.length) return;
    event.saved.forEach((name) => this.#saved.add(name));
    this.#pages.forEach((page) => write(page, event));
  }
}
