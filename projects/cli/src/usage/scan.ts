import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isInside } from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  UNKNOWN,
  exactText,
  isApiModule,
  readSource,
} from '@phrasebook/tooling/sources';
import { showProgress } from '../output';
import type { Project } from '../project/project';
import { CodeScanner, type Leads } from './scan-code';
import { scanTemplate } from './scan-template';
import { METHODS } from './service-calls';
import { Usage } from './usage';

const NOT_SOURCE = ['**/node_modules/**', '**/*.{spec,test,d}.ts'];

const IMPORT = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const CALL = new RegExp(`\\b_\\b|\\.\\s*(${[...METHODS].join('|')})\\b`);

/** Without a word of ours, a file can reach the service only through another of the app's. */
function mayHaveKeys(text: string, imports: string[]): boolean {
  if (/translat|phrasebook|marker|@Component|@Directive|\btitle\b/i.test(text)) return true;
  return imports.some((specifier) => !/^(@angular\/|rxjs)/.test(specifier)) && CALL.test(text);
}

/** An imported file of data, such as a menu, may name keys. A catalog does not count. */
function noteData(path: string, { dir }: Project, usage: Usage): void {
  if (!existsSync(path) || isInside(path, dir)) return;
  for (const [, string] of readSource(path).matchAll(/"((?:[^"\\\n]|\\.)*)"/g)) usage.note(string);
}

function listFiles({ src, root, exclude = [] }: Project): {
  files: string[];
  excluded: Set<string>;
} {
  const excluded = new Set(
    globSync(exclude, { cwd: root, ignore: NOT_SOURCE }).map((path) => resolve(root, path)),
  );
  const files = src.flatMap((path) =>
    statSync(path).isFile()
      ? [path]
      : globSync('**/*.{ts,mts,html}', { cwd: path, ignore: NOT_SOURCE }).map((file) =>
          resolve(path, file),
        ),
  );
  return { files: files.filter((file) => !excluded.has(file)).sort(), excluded };
}

/** Finds what a project's code, and the code that it imports from the workspace, does with keys. */
export function scan(project: Project, findsUnused: boolean): Usage {
  const usage = new Usage(findsUnused);
  const modules = new DiskModules(project.tsConfig, project.encoding);
  const evaluator = new Evaluator(modules);
  const { files, excluded } = listFiles(project);
  const code = new Set(files.filter((file) => !file.endsWith('.html')));
  const titles: Leads['titles'] = [];
  const progress = showProgress('Reading sources');

  for (const path of code) {
    progress(usage.files.add(path).size, Math.max(files.length, usage.files.size));
    const text = readSource(path, project.encoding);
    const imports = Array.from(text.matchAll(IMPORT), ([, specifier]) => specifier);
    if (findsUnused || mayHaveKeys(text, imports)) {
      const leads = new CodeScanner(
        modules.get(path, text),
        evaluator,
        usage,
        project.encoding,
      ).scan();
      titles.push(...leads.titles);
      for (const template of leads.templates.filter((each) => !excluded.has(each.file))) {
        usage.files.add(template.file);
        scanTemplate(template, evaluator, usage);
      }
    }
    for (const specifier of imports) {
      if (findsUnused && specifier.endsWith('.json'))
        noteData(resolve(path, '..', specifier), project, usage);
      const isListed =
        specifier.startsWith('.') &&
        project.src.some((folder) => isInside(resolve(path, '..', specifier), folder));
      const found = isListed || isApiModule(specifier) ? undefined : modules.find(specifier, path);
      if (found && !excluded.has(found)) code.add(found);
    }
  }
  // A template that no component names may still be one, but a plain page is not worth an error.
  for (const file of files.filter((path) => !usage.files.has(path))) {
    const text = readSource(file, project.encoding);
    if (/\|\s*translate|[\s[*<]translate\b|translateBlock/.test(text))
      scanTemplate({ file, text, component: UNKNOWN }, evaluator, usage);
    usage.files.add(file);
  }
  for (const { values, place } of titles) {
    if (
      usage.features.has('withTranslatedTitles') ||
      /^[\w-]+(\.[\w-]+)+$/.test(exactText(values) ?? '')
    )
      usage.use(values, place);
  }
  progress();
  return usage;
}
