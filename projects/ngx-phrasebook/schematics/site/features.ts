import { SchematicsException } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { appendTo, gapBefore, ts } from '@phrasebook/tooling/sources';
import { FEATURE } from '../optimize/add-feature';
import { rendersOnServer } from '../workspace';
import { MAIN, ROUTER, SSR, type SiteApp } from './site-app';
import { fileOf, objectOf, stringOf } from './syntax';

export interface Address {
  origin: string;
  unprefixed?: string;
}

export interface Feature {
  name: string;
  from: string;
  args?: string;
}

function provides({ code }: SiteApp, token: string): string | undefined {
  return code
    .filesWith(RegExp(`provide:\\s*${token}\\b`))
    .at(0)
    ?.slice(1);
}

function wantedFeatures(app: SiteApp, { origin, unprefixed }: Address): Feature[] {
  const features: Feature[] = [
    { name: 'withDocumentLanguage', from: MAIN },
    {
      name: 'withLanguageInUrl',
      from: ROUTER,
      args: unprefixed ? `{ unprefixed: '${unprefixed}' }` : '{}',
    },
    { name: 'withLanguageDetection', from: MAIN },
    { name: 'withPersistence', from: MAIN, args: "{ storage: 'cookie' }" },
    { name: 'withAlternateLinks', from: ROUTER, args: `{ origin: '${origin}' }` },
  ];
  const ownTitles = provides(app, 'TitleStrategy');
  if (ownTitles) app.logger.info(`Titles are left to the TitleStrategy in ${ownTitles}.`);
  else features.push({ name: 'withTranslatedTitles', from: ROUTER });
  if (rendersOnServer(app.project) && !app.code.calls('withTransferState').length)
    features.push({ name: 'withServerRendering', from: SSR });
  return features;
}

/** So many features need a line each, also in a call that has its arguments on one. */
function lineBreakIn(call: TS.CallExpression): string {
  const own = gapBefore(call.arguments.at(-1) ?? call);
  if (call.arguments.length && own !== ' ') return own;
  const before = call.getSourceFile().text.slice(0, call.getStart());
  return `\n${/^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0]}  `;
}

export function addMissing(
  { code, edits }: SiteApp,
  root: TS.CallExpression,
  features: Feature[],
): void {
  const calls = features
    .filter(({ name }) => !code.calls(name).length)
    .map(({ name, from, args = '' }) => `${edits.use(root, name, from)}(${args})`);
  const gap = lineBreakIn(root);
  // The feature of `optimize` stays the last one.
  const built = root.arguments.find((argument) => argument.getText() === FEATURE);
  const end = root.arguments.at(-1)?.end ?? root.arguments.pos;
  if (built) edits.insert(root, built.getStart(), calls.map((call) => `${call},${gap}`).join(''));
  else edits.insert(root, end, calls.map((call) => `,${gap}${call}`).join(''));
}

/** Gives an option of a feature that the app has already the value from the command line. */
function setOption(
  { code, edits, logger }: SiteApp,
  call: TS.CallExpression,
  name: string,
  value: string,
): void {
  const option = `${name}: '${value}'`;
  const [argument] = call.arguments;
  if (!argument) return edits.insert(call, call.arguments.pos, `{ ${option} }`);
  const object = objectOf(code, argument);
  const options = code.properties(argument);
  const old = options?.get(name);
  if (object && options && !old) return edits.splice(object, appendTo(object.properties, [option]));
  if (stringOf(code, old) === value) return;
  // A constant may be read elsewhere too, or differ by environment.
  if (old && ts.isStringLiteralLike(old)) edits.replace(old, `'${value}'`);
  else
    logger.warn(`"${name}" was not set to ${value}, as ${fileOf(call)} takes it from other code.`);
}

function updatePresent(app: SiteApp, { origin, unprefixed }: Address): void {
  const { code, edits, logger } = app;
  for (const call of code.calls('withAlternateLinks')) setOption(app, call, 'origin', origin);
  for (const call of code.calls('withLanguageInUrl')) {
    if (unprefixed) setOption(app, call, 'unprefixed', unprefixed);
    // Only with options does a plain `routerLink` get its real `href`.
    else if (!call.arguments.length) edits.insert(call, call.arguments.pos, '{}');
  }
  for (const call of code.calls('withPersistence')) {
    const storage = call.arguments[0] && code.properties(call.arguments[0])?.get('storage');
    if (rendersOnServer(app.project) && stringOf(code, storage) !== 'cookie')
      logger.warn(
        `The server sees the saved language only with withPersistence({ storage: 'cookie' }). ${fileOf(call)} was left as it is, as visitors would lose what they have saved.`,
      );
  }
}

/** Gives the root's call the features of a public site. */
export function addFeatures(app: SiteApp, root: TS.CallExpression, address: Address): void {
  const serializer = provides(app, 'UrlSerializer');
  if (serializer)
    throw new SchematicsException(
      `${serializer} provides a UrlSerializer, and the language in the URL needs its own. Remove it, or follow docs/routing.md with a withLanguageInUrl() that has no options.`,
    );
  addMissing(app, root, wantedFeatures(app, address));
  updatePresent(app, address);
}
