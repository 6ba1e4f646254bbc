import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/commands.mjs';
import { startDevServer, startServer } from '../lib/start-server.mjs';
import { ROOT, writeFile } from '../lib/workspace.mjs';
import { VERSIONS, pin } from '../package/angular-versions.mjs';

const NG_NEW = /^npx @angular\/cli@(\d+) (new (\S+).*)/;

/** The commands that do not end. They get a free port, as the page's may be taken. */
const SERVERS = {
  'npx ng serve': (cwd) => startDevServer(cwd),
  'NG_ALLOWED_HOSTS=localhost node dist/shop/server/server.mjs': (cwd) =>
    startServer(cwd, 'dist/shop'),
};

/** Without what `npm run` hands down, which would point npm at this checkout. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_)?prefix$/i.test(name)),
  ),
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_yes: 'true',
};

const unindented = (text) => text.replace(/^ +/gm, '');

/** One side of a diff: the lines without a mark, and those with `mark`. */
function sideOf(diff, mark) {
  const lines = diff.split(/(?<=\n)/).filter((line) => line[0] === ' ' || line[0] === mark);
  return lines.map((line) => line.slice(1)).join('');
}

/** Does what a reader of the tutorial does, with a terminal and an editor. */
export class Reader {
  /** The server that is running, if any. */
  server;
  #printed = '';

  constructor(cwd) {
    this.cwd = cwd;
  }

  async command(line) {
    if (line.startsWith('cd ')) this.cwd = join(this.cwd, line.slice('cd '.length));
    else if (NG_NEW.test(line)) this.#createApp(line);
    else if (SERVERS[line]) this.server = await SERVERS[line](this.cwd);
    else this.#shell(line.replaceAll('/path/to/checkout', JSON.stringify(ROOT)));
  }

  write(name, text) {
    writeFile(join(this.cwd, name), text);
  }

  edit(name, diff) {
    const parts = this.#read(name).split(sideOf(diff, '-'));
    assert.equal(parts.length, 2, `The diff does not fit one place in:\n${this.#read(name)}`);
    this.write(name, parts.join(sideOf(diff, '+')));
  }

  expectExcerpt(name, text) {
    const file = this.#read(name);
    assert.ok(unindented(file).includes(unindented(text)), `The file is:\n${file}`);
  }

  expectOutput(text) {
    assert.equal(this.#printed.trim(), text.trim());
  }

  async stop() {
    await this.server?.close();
    this.server = undefined;
  }

  /** With pinned versions, which the page's first `npm install` then installs. */
  #createApp(line) {
    const [, major, args, name] = NG_NEW.exec(line);
    this.#shell(`npx @angular/cli@${VERSIONS[major].tools} ${args} --skip-install --skip-git`);
    pin(join(this.cwd, name), VERSIONS[major]);
  }

  #shell(line) {
    this.#printed = run(line, [], { cwd: this.cwd, env: ENV, shell: true, quiet: true });
  }

  #read(name) {
    return readFileSync(join(this.cwd, name), 'utf8');
  }
}
