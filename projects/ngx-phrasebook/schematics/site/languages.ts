import { SchematicsException } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { appendTo } from '@phrasebook/tooling/sources';
import { findCatalogFiles } from '../catalog-files';
import type { SiteApp } from './site-app';
import { fileOf, itemsOf, objectOf, stringOf } from './syntax';

const MAIN_OPTIONS = ['fallbackLang', 'defaultLanguage', 'lang'];

function langsOfCatalogs({ tree, project, logger }: SiteApp): string[] {
  const langs = [...new Set(findCatalogFiles(tree, project).map(({ lang }) => lang))];
  if (!langs.length)
    throw new SchematicsException(
      `"${project.name}" does not list its languages. Name them, the main one first, as in --langs en,de.`,
    );
  logger.info(`The site's languages are those of the catalogs: ${langs.join(', ')}.`);
  // Nothing tells which is the main one, and English is the likeliest.
  return [...new Set([...langs.filter((lang) => /^en(\b|_)/.test(lang)), ...langs])];
}

/**
 * The URL is read before the app can call `addLangs`, so the config has to list the languages.
 * Gives those that were named or found, the main one first.
 */
export function listLanguages(
  app: SiteApp,
  root: TS.CallExpression,
  given?: string[],
): string[] | undefined {
  const { code, edits, logger } = app;
  const [config] = root.arguments;
  const options = config ? code.properties(config) : new Map<string, TS.Node>();
  if (!options) {
    logger.warn(`Check that the config in ${fileOf(root)} has "langs". It could not be read.`);
    return given;
  }
  const listed = options.get('langs');
  if (listed) {
    const own = itemsOf(code, listed).map((each) => stringOf(code, each));
    if (given && String(own) !== String(given))
      logger.warn(`--langs was not used, as ${fileOf(listed)} lists the languages.`);
    return given;
  }
  const langs = given ?? langsOfCatalogs(app);
  const added = [`langs: [${langs.map((lang) => `'${lang}'`).join(', ')}]`];
  if (!MAIN_OPTIONS.some((name) => options.has(name))) {
    const [main] = langs;
    added.push(`fallbackLang: '${main}'`);
    logger.info(`The main language is ${main}. It is the "fallbackLang" in ${fileOf(root)}.`);
  }
  const object = objectOf(code, config);
  if (object) edits.splice(object, appendTo(object.properties, added));
  else edits.insert(root, root.arguments.pos, `{ ${added.join(', ')} }`);
  return langs;
}

/** The language that goes without a prefix. */
export function mainLanguage({ code }: SiteApp, root: TS.CallExpression, given?: string[]): string {
  const [config] = root.arguments;
  const options = config && code.properties(config);
  const named = MAIN_OPTIONS.map((name) => options?.get(name)).find(Boolean);
  const main = stringOf(code, named ?? itemsOf(code, options?.get('langs')).at(0)) ?? given?.[0];
  if (main) return main;
  throw new SchematicsException(
    `For --unprefixed, the main language cannot be read from ${fileOf(root)}. Name it first in --langs, as in --langs en,de.`,
  );
}
