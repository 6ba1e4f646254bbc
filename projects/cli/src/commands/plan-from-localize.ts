import {
  type LocalizePlan,
  type TextFile,
  encode,
  shownPath,
  shownPlace,
} from '@phrasebook/tooling';
import { notesFile } from '../exchange/notes-file';
import { AngularTranslations } from '../localize/angular-translations';
import { Conversion, type Remaining } from '../localize/conversion';
import { libraryMessages } from '../localize/library-messages';
import type { LiveMessage } from '../localize/live-messages';
import type { Survey } from '../localize/localize-keys';
import { NewCatalogs } from '../localize/new-catalogs';
import { shieldMessages } from '../localize/shield-messages';
import { type Report, count } from '../output';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';
import { mendSpecs } from '../wrap/specs';

/** A key's group and params depend on all the uses of its message, so a first pass finds them. */
function surveyOf(first: Conversion, foreign: readonly LiveMessage[]): Survey {
  const remaining = [...first.remaining(first.app.sources.render()), ...foreign];
  return { ...first.keys.found, remaining: new Set(remaining.map(({ ids }) => ids[0])) };
}

function mendTests(project: Project, { catalogs }: Loaded, conversion: Conversion): string[] {
  const { templates, code, app } = conversion;
  const allMessages = !!catalogs.icu.allMessages;
  const needs = {
    wrapped: templates.wrapped,
    injected: code.injections.files,
    imports: templates.imports,
    lang: catalogs.sourceLang,
    catalog: { path: catalogs.fileFor(catalogs.sourceLang, '').source.path, text: '{}' },
    icu: templates.needsIcu || allMessages,
    allMessages,
  };
  return mendSpecs(project, needs, app.sources);
}

/** A line for each file and reason, as one table may hold dozens of messages. */
function listOf(remaining: readonly Remaining[]): string[] {
  const groups = new Map<string, Remaining[]>();
  for (const each of remaining.filter(({ isVariant }) => !isVariant)) {
    const name = `${each.place.file} ${each.reason}`;
    groups.set(name, [...(groups.get(name) ?? []), each]);
  }
  return Array.from(groups.values(), ([{ place, text, reason }, ...others]) => {
    const more = others.length ? ` and ${others.length} more` : '';
    return `${shownPlace(place)}: ${JSON.stringify(text)}${more}. ${reason}`;
  });
}

function encoded(file: TextFile): LocalizePlan['files'][number] {
  return { path: shownPath(file.path), base64: Buffer.from(encode(file)).toString('base64') };
}

/** Works out the files of an app that has left @angular/localize, and writes none. */
export async function planFromLocalize(project: Project, files: string[]): Promise<Report> {
  const translations = await AngularTranslations.read(project.workspace ?? project.root, files);
  const loaded = await load(project, { mayBeEmpty: true });
  const isTranslated = ({ ids }: LiveMessage): boolean => !!translations.idOf(ids);
  // A library's message that no file translates is as a rule in a part that the app does not use.
  const libraries = [...libraryMessages(project)]
    .map(([name, messages]) => ({ name, messages: messages.filter(isTranslated) }))
    .filter(({ messages }) => messages.length);
  const foreign = libraries.flatMap(({ messages }) => messages);

  const survey = surveyOf(new Conversion(project, loaded, translations), foreign);
  const conversion = new Conversion(project, loaded, translations, survey);
  const { app, keys, templates, code } = conversion;
  const todo = mendTests(project, loaded, conversion);
  const sources = app.sources.render().map(shieldMessages);
  const remaining = conversion
    .remaining(sources)
    .filter((each) => !each.isVariant || isTranslated(each));

  const catalogs = new NewCatalogs(project, loaded.catalogs, translations);
  for (const [key, moved] of keys.moved) {
    const source = keys.added.get(key) ?? loaded.catalogs.text(loaded.catalogs.sourceLang, key);
    if (source !== undefined) catalogs.move(key, source, moved);
  }
  for (const message of [...remaining, ...foreign]) {
    const { description, meaning } = message;
    const id = catalogs.keep(message);
    if (description ?? meaning) keys.notes.set(id, { description, meaning, ...keys.notes.get(id) });
  }
  const notes = keys.notes.size ? [notesFile(project, keys.notes)] : [];

  const plan: LocalizePlan = {
    dir: shownPath(project.dir),
    files: [...sources, ...catalogs.render(), ...notes].map(encoded),
    summary: `Converted ${count(templates.converted.length, 'message')} in templates and ${code.converted.length} in code to ${count(keys.added.size, 'key')}, and carried over ${count(catalogs.carried, 'translation')}.`,
    needsIcu: templates.needsIcu,
    remaining: [
      ...listOf(remaining),
      ...libraries.map(
        ({ name, messages }) =>
          `${name}: ${count(new Set(messages.map(({ ids }) => ids[0])).size, 'message')} of this library.`,
      ),
    ],
    problems: [...translations.problems, ...catalogs.problems],
    todo,
  };
  return { lines: [], json: plan };
}
