import { SchematicsException } from '@angular-devkit/schematics';
import type TS from 'typescript';
import type { AppCode } from '../../optimize/app-code';
import { FALLBACK } from '../../optimize/gain';
import { addMissing, type Feature } from '../../site/features';
import { findRoot } from '../../site/find-root';
import { addLanguageRoutes } from '../../site/routes';
import { MAIN, ROUTER, type SiteApp } from '../../site/site-app';
import { angularCalls, fileOf, listOf, stringOf } from '../../site/syntax';
import type { Locales } from './locales';
import { propertyName } from './start-source';

/** Whether the router can read the language from the path. */
export function routesByLanguage(code: AppCode, { prefixes }: Locales): boolean {
  const hasRouter = angularCalls(code, 'provideRouter', 'RouterModule.forRoot').length > 0;
  const usesHash = code.filesWith(
    /\bwithHashLocation\(|\buseHash:\s*true|\bHashLocationStrategy\b/,
  );
  return !!prefixes && hasRouter && !usesHash.length;
}

function urlOptions({ prefixes = {} }: Locales): string {
  const entries = Object.entries(prefixes);
  const unprefixed = entries.find(([, prefix]) => !prefix)?.[0];
  const renamed = entries
    .filter(([lang, prefix]) => prefix && prefix !== lang)
    .map(([lang, prefix]) => `${propertyName(lang)}: '${prefix}'`);
  const options = [
    ...(unprefixed ? [`unprefixed: '${unprefixed}'`] : []),
    ...(renamed.length ? [`prefixes: { ${renamed.join(', ')} }`] : []),
  ];
  return options.length ? `{ ${options.join(', ')} }` : '{}';
}

function languageInUrl(app: SiteApp, locales: Locales): Feature {
  const [serializer] = app.code.filesWith(/provide:\s*UrlSerializer\b/);
  if (serializer)
    throw new SchematicsException(
      `${serializer.slice(1)} provides a UrlSerializer, and the language in the URL needs its own. Remove it, and run this again.`,
    );
  addLanguageRoutes(app);
  return { name: 'withLanguageInUrl', from: ROUTER, args: urlOptions(locales) };
}

/** An app that was set up before the move may list only some of its locales. */
function warnOfUnlisted({ code, logger }: SiteApp, root: TS.CallExpression, langs: string[]): void {
  const listed = listOf(code, root.arguments.at(0), 'langs').map((each) => stringOf(code, each));
  const lacking = langs.filter((lang) => !listed.includes(lang));
  if (lacking.length && !listed.includes(undefined))
    logger.warn(
      `Add ${lacking.join(', ')} to "langs" in ${fileOf(root)}. For the texts that were keys already, run "phrasebook import --as-source" on their files.`,
    );
}

/** Angular shows the source text of a message that a locale lacks. */
function warnOfNoFallback({ code, logger }: SiteApp, root: TS.CallExpression, lang: string): void {
  if (!code.filesWith(FALLBACK).length)
    logger.warn(
      `Add fallbackLang: '${lang}' in ${fileOf(root)}. Without it, a text that has no translation shows its key.`,
    );
}

/** Gives the root's call what the messages and the languages' URLs need. */
export function wire(app: SiteApp, locales: Locales, needsIcu: boolean): void {
  const { code, edits, tree } = app;
  const root = findRoot(app);
  const core = (name: string): string => edits.use(root, name, '@angular/core');
  const features: Feature[] = [
    { name: 'withPreload', from: MAIN },
    // Angular's build set `lang` and `dir` in each locale's index.html.
    { name: 'withDocumentLanguage', from: MAIN },
  ];
  if (needsIcu) features.push({ name: 'withIcu', from: `${MAIN}/icu` });
  if (routesByLanguage(code, locales)) features.push(languageInUrl(app, locales));
  else if (!code.calls('withLanguageSource').length) {
    // The start file chooses the language, and passes it on as LOCALE_ID.
    const args = `'url', () => ${core('inject')}(${core('LOCALE_ID')})`;
    features.push({ name: 'withLanguageSource', from: MAIN, args });
  }
  warnOfUnlisted(app, root, locales.langs);
  warnOfNoFallback(app, root, locales.langs[0]);
  addMissing(app, root, features);
  edits.write(tree);
}
