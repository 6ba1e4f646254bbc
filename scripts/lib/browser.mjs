import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { bundledChromium } from './bundled-chromium.mjs';
import { Failure } from './commands.mjs';

const ADVICE =
  'Install Google Chrome or Chromium (on Debian: apt install chromium), ' +
  'or set CHROME_BIN to the path of one.';

export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--enable-precise-memory-info',
  '--js-flags=--expose-gc',
];

function within(folders, names) {
  return names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
}

function onPath(names) {
  return within((process.env.PATH ?? '').split(delimiter), names);
}

function usualPlaces() {
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  switch (process.platform) {
    case 'darwin':
      return within(
        ['/Applications', join(homedir(), 'Applications')],
        ['Google Chrome', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
      );
    case 'win32':
      return within(
        [LOCALAPPDATA, PROGRAMFILES, PROGRAMFILES_X86],
        ['Google/Chrome', 'Chromium'].map((name) => `${name}/Application/chrome.exe`),
      );
    default:
      return onPath(['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']);
  }
}

// Ubuntu's chromium-browser may be a stub that only asks for the snap to be installed.
function starts(path) {
  if (process.platform === 'win32') return existsSync(path);
  return spawnSync(path, ['--version']).status === 0;
}

/** Gives the path of a Chrome or Chromium, and obtains one where it can. */
export async function findBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen) {
    const path = [chosen, ...onPath([chosen])].find(existsSync);
    if (path) return path;
    throw new Failure(`CHROME_BIN is "${chosen}", which does not exist. Correct it or unset it.`);
  }

  const installed = usualPlaces().find(starts);
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Failure(`The tests need a browser. ${ADVICE}`);
  }

  try {
    const bundled = bundledChromium();
    if (starts(bundled)) return bundled;
    throw new Error(`${bundled} does not start on this system.`);
  } catch (cause) {
    throw new Failure(`Could not obtain a browser: ${cause.message}\n${ADVICE}`, { cause });
  }
}

/** Starts that browser headless, as a Playwright `Browser`. */
export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: await findBrowser(), args: BROWSER_FLAGS });
}

/** Serves a built app and hands its page to `use`. An uncaught error in the page is a failure. */
export async function openPage(dir, use, initScript) {
  const { serveStatic } = await import('./static-server.mjs');
  const browser = await launchBrowser();
  const server = await serveStatic(dir, { spa: true });
  const errors = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /^ERROR|NG0/.test(message.text()) && errors.push(message.text()),
    );
    if (initScript) await page.addInitScript(initScript);
    await page.goto(server.url);
    const result = await use(page);
    if (errors.length) throw new Error('The page had errors.');
    return result;
  } catch (error) {
    throw errors.length ? new Error(`${errors.join('\n')}\n${error.message}`) : error;
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
