import { basename, extname, posix } from 'node:path';
import { isIcu, matchVariety } from '@phrasebook/syntax';
import { shownPath } from '@phrasebook/tooling';
import type { NamedFile } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import type { HttpLoader } from '../usage/usage';
import type { Finding } from './finding';
import { servedUrls } from './served-urls';

const plain = (id: string): string => id.toLowerCase().replaceAll('_', '-');

function* checkLangs({ catalogs, usage: { setup } }: Loaded, dir: string): Generator<Finding> {
  const langs = [...new Set(catalogs.files.map(({ lang }) => lang))];
  // Any other loader may turn an id into its file's name, and texts may stand in the code.
  const isExact = setup.httpLoaders.length > 0 && !setup.hasOtherLoader;
  for (const [lang, place] of setup.langs) {
    const alike = langs.find((each) => plain(each) === plain(lang));
    if (langs.includes(lang) || (alike && !isExact)) continue;
    yield {
      rule: 'no-catalog',
      key: lang,
      place,
      message: `The app offers "${lang}", and ${shownPath(dir)} has no catalog for it.`,
      suggestion: alike ?? matchVariety(lang, langs),
    };
  }
}

/** Why the HTTP loader fails on a file that the command can read. */
function faultInContent({ file }: NamedFile, mayParse: boolean): string | undefined {
  const { text, encoding = 'utf-8', bom } = file.source;
  if (file.isBlank) return 'is empty, so its language fails to load. Write {} into it.';
  const isDecoded = encoding === 'utf-8' || (bom && encoding.startsWith('utf-16'));
  if (!isDecoded) return `is in ${encoding}, which the loader cannot read. Save it as UTF-8.`;
  if (mayParse) return undefined;
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    return 'is not strict JSON, so its language fails to load. Take out comments and trailing commas, or give the loader a "parse" function.';
  }
}

/** The file's URL from the base href, unless it is one that only the deployment can tell. */
function requestedUrl({ prefix, suffix }: HttpLoader, lang: string): string | undefined {
  if (prefix === undefined || suffix === undefined || /^(\w+:|\/\/|\.\.)/.test(prefix))
    return undefined;
  return posix.join('.', prefix + lang + suffix.replace(/\?.*/, ''));
}

/** Why no loader of the app asks for a file where the build puts it. */
function faultInUrl(
  { lang, file }: NamedFile,
  loaders: readonly HttpLoader[],
  { members = [], workspace = '', dir }: Project,
): string | undefined {
  const { path } = file.source;
  const served = members.map((app) => servedUrls(app, path, workspace));
  if (!served.length || served.includes(undefined)) return undefined;
  const urls = served.flatMap((each) => each ?? []);
  // Any other first segment may be a base href, or a server's own route such as `api`.
  const ours = ['assets', 'public', 'src', basename(dir), ...urls.map((url) => url.split('/')[0])];
  const asked = loaders.map((loader) => requestedUrl(loader, lang));
  const misses = (url?: string): boolean =>
    url !== undefined && ours.includes(url.split('/')[0]) && !urls.includes(url);
  if (!asked.every(misses)) return undefined;
  const actual = urls.length ? `is served as ${urls[0]}` : 'is not among the "assets" of the build';
  const remedy = extname(asked[0] ?? '') === extname(path) ? 'prefix' : 'suffix';
  const { file: source, line } = loaders[0].place;
  return `${actual}, and the loader at ${shownPath(source)}:${line} asks for ${asked[0]}. Correct its "${remedy}", or the "assets".`;
}

function* checkFiles(project: Project, { catalogs, usage }: Loaded): Generator<Finding> {
  const { httpLoaders, hasOtherLoader } = usage.setup;
  if (!httpLoaders.length || hasOtherLoader) return;
  const mayParse = httpLoaders.some((loader) => loader.mayParse);
  for (const each of catalogs.files.filter((file) => !catalogs.isForeign(file))) {
    const { lang, folder, part, file, path } = each;
    const faults = [
      faultInContent(each, mayParse),
      // The others lie beside the root's, so a wrong prefix is told once for each language.
      folder || part ? undefined : faultInUrl(each, httpLoaders, project),
    ];
    const place = { file: file.source.path, line: 1, column: 1 };
    for (const fault of faults.filter((text) => text !== undefined))
      yield { rule: 'unloadable', key: path, lang, place, message: `${path} ${fault}` };
  }
}

/** One finding is enough, as one line of code mends all messages. */
function* checkIcuReader({ catalogs, usage: { setup } }: Loaded): Generator<Finding> {
  if (!setup.root || setup.mayReadIcu) return;
  for (const lang of new Set([catalogs.sourceLang, ...catalogs.langs]))
    for (const { key, entry } of catalogs.messages(lang).values()) {
      if (!isIcu(entry.text ?? '', {})) continue;
      yield {
        rule: 'unloadable',
        key: 'withIcu',
        place: setup.root,
        message: `"${key}" in "${lang}" is an ICU message, which the app would show as it is written. Add withIcu() from ngx-phrasebook/icu.`,
      };
      return;
    }
}

/** Compares the catalogs with the languages, the loader and the features that the app sets up. */
export function* checkLoading(project: Project, loaded: Loaded): Generator<Finding> {
  yield* checkLangs(loaded, project.dir);
  yield* checkFiles(project, loaded);
  yield* checkIcuReader(loaded);
}
