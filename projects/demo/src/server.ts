import { createServer } from 'node:http';
import { join } from 'node:path';
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import sirv from 'sirv';

const files = sirv(join(import.meta.dirname, '../browser'), { dev: true, extensions: [] });
const engine = new AngularNodeAppEngine();

export const reqHandler = createNodeRequestHandler((request, response, next) =>
  files(request, response, async () => {
    try {
      const page = await engine.handle(request);
      if (page) await writeResponseToNodeResponse(page, response);
      else next();
    } catch (error) {
      next(error);
    }
  }),
);

if (isMainModule(import.meta.url)) {
  createServer((request, response) =>
    reqHandler(request, response, (error) => {
      if (error) console.error(error);
      response.writeHead(error ? 500 : 404).end();
    }),
  ).listen(4000, 'localhost', () => console.log('Listening on http://localhost:4000'));
}
