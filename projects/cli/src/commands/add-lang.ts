import { shownPath, shownPlace } from '@phrasebook/tooling';
import { newCatalogs } from '../add-lang/new-catalogs';
import { newId } from '../add-lang/new-id';
import type { Report } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export interface AddLangOptions {
  dryRun?: boolean;
}

export async function addLang(
  project: Project,
  given: string,
  { dryRun }: AddLangOptions,
): Promise<Report> {
  const loaded = await load(project);
  const { catalogs } = loaded;
  const id = newId(given, catalogs);
  // Catalogs alone need no TypeScript.
  const code = project.src.length
    ? (await import('../add-lang/edit-code')).editCode(project, loaded, id)
    : undefined;
  const files = [...newCatalogs(catalogs, id), ...(code?.files ?? [])];
  if (!dryRun) await loaded.save(files);

  const names = files.map(({ path }) => shownPath(path));
  const left = code?.left ?? [];
  const todo = [
    ...(code ? [] : [`No sources were read. Add "${id}" to the app's "langs", or give --src.`]),
    ...(catalogs.files.some((each) => catalogs.isForeign(each))
      ? [`For the libraries' texts in "${id}", run "phrasebook libs".`]
      : []),
  ];
  return {
    lines: [
      ...names.map((name) => `${dryRun ? 'Would write' : 'Wrote'} ${name}`),
      ...left.map(({ place, reason }) => `${shownPlace(place)}: ${reason}`),
      ...todo,
      `${dryRun ? 'Would add' : 'Added'} "${id}". For a translator: phrasebook export --lang ${id} --out ${id}.xlf`,
    ],
    json: {
      lang: id,
      files: names,
      listed: left.map(({ place, reason }) => ({ ...place, file: shownPath(place.file), reason })),
      todo,
    },
  };
}
