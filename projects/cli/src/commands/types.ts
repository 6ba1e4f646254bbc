import { shownPath, updateText } from '@phrasebook/tooling';
import { declaredTexts, typesFile, typesText } from '../catalogs/types-file';
import { type Report, count } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export interface TypesOptions {
  out?: string;
  library?: boolean;
}

export async function types(project: Project, { out, library }: TypesOptions): Promise<Report> {
  const loaded = await load(project);
  const texts = declaredTexts(loaded);
  const path = typesFile(project, out);
  const changed = await updateText(path, typesText(loaded, texts, library));
  const file = shownPath(path);
  return {
    lines: [`${changed ? 'Wrote' : 'Kept'} ${file}: ${count(texts.size, 'key')}.`],
    json: { file, keys: texts.size, changed },
  };
}
