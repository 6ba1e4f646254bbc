import type { Tree } from '@angular-devkit/schematics';
import type { LanguageFile, WorkspaceProject } from '@phrasebook/tooling';
import { sourceFiles } from './source-files';

const FOLDER = /\/(?:i18n|l10n|locales?|langs?|languages|translations?|messages)(?=\/)/i;
/** In `de.json`, `de/home.json`, `de-de-lang.json` and `locale.constant-de_DE.json`. */
const LANGUAGE = /(?<=[/._-])[a-z]{2}(?:[-_](?:[A-Za-z]{2}|[A-Z][a-z]{3}|\d{3}))*(?=[/._-])/g;

function languageOf(path: string): string | undefined {
  const folder = FOLDER.exec(path);
  if (!folder) return undefined;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  // A folder may be called `ui`, which is no language.
  return path
    .slice(folder.index)
    .match(LANGUAGE)
    ?.find((id) => names.of(id.slice(0, 2)));
}

/** The app's catalogs, as far as their paths tell. That is enough to weigh them, not to build them. */
export function findCatalogFiles(tree: Tree, app: WorkspaceProject): LanguageFile[] {
  const paths = [app.sourceRoot, ...app.assets]
    .filter((root) => !/\.\w+$/.test(root))
    .flatMap((root) => sourceFiles(tree.getDir(root), /\.json[5c]?$/))
    .filter((path) => !path.includes('/phrasebook-build/'));
  return [...new Set(paths)].flatMap((path) => {
    const lang = languageOf(path);
    return lang ? [{ lang, text: String(tree.read(path)) }] : [];
  });
}
