import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { npm, run } from './commands.mjs';
import { scratchFolder, writeFile } from './workspace.mjs';

// From 147.0.1 on, the package asks for Node 22.
const VERSION = '143.0.4';

// A script, so that Karma and Playwright need only a path, and only the browser gets these libraries.
const LAUNCHER = `#!/bin/sh
here="\${0%/*}"
export LD_LIBRARY_PATH="$here/lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export FONTCONFIG_PATH="$here"
exec "$here/chromium" "$@"
`;

// The package's own file names folders that exist only on AWS Lambda.
const FONTS = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** Gives the Chromium of @sparticuz/chromium (Linux x64), and installs it on first use. */
export function bundledChromium() {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'ngx-phrasebook');
  const folder = join(cache, `chromium-${VERSION}`);
  const launcher = join(folder, 'launch');
  if (existsSync(launcher)) return launcher;

  console.error(`No Chrome or Chromium found. Installing @sparticuz/chromium into ${folder}`);
  const work = scratchFolder('download', cache);
  const unpacked = unpack(download(work), join(work, 'browser'));
  try {
    renameSync(unpacked, folder);
  } catch (error) {
    // Another run may have finished first.
    if (!existsSync(launcher)) throw error;
  }
  rmSync(work, { recursive: true });
  return launcher;
}

function download(folder) {
  writeFile(join(folder, 'package.json'), { dependencies: { '@sparticuz/chromium': VERSION } });
  npm(['install', '--ignore-scripts', '--no-audit', '--prefix', folder], { quiet: true });
  return join(folder, 'node_modules/@sparticuz/chromium/bin');
}

// The package's own code unpacks the shared libraries only on Lambda, and into a shared /tmp.
function unpack(archives, folder) {
  const inflate = (name) => brotliDecompressSync(readFileSync(join(archives, name)));
  mkdirSync(folder);
  for (const name of ['al2023', 'fonts', 'swiftshader']) {
    const input = inflate(`${name}.tar.br`);
    run('tar', ['-xf', '-', '--no-same-owner'], { cwd: folder, input, quiet: true });
  }
  writeFileSync(join(folder, 'chromium'), inflate('chromium.br'));
  writeFileSync(join(folder, 'fonts.conf'), FONTS);
  writeFileSync(join(folder, 'launch'), LAUNCHER);
  for (const name of ['chromium', 'launch']) chmodSync(join(folder, name), 0o755);
  return folder;
}
