import type { Place } from '@phrasebook/tooling';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { AppTexts, sourceOf } from '../wrap/app-texts';
import { findHardCoded } from '../wrap/template';
import type { Finding } from './finding';

/** The text stands in for a key, so that a baseline knows it wherever it moves in its file. */
function finding(text: string, place: Place): Finding {
  return {
    rule: 'hard-coded',
    key: text,
    place,
    message: `${JSON.stringify(text)} is not translated.`,
  };
}

export function checkHardCoded(project: Project, loaded: Loaded): Finding[] {
  const app = new AppTexts(project, loaded);
  const { sources, options } = app;
  const inTemplates = app.chosenSites().flatMap((site) => {
    const { path, template } = site;
    if (!template) return [];
    return findHardCoded(sourceOf(site, template.text), options).map(
      ({ text, offset, reason, attribute }) => {
        const found = finding(text, sources.place(path, template.offsetOf(offset)));
        return attribute ? { ...found, message: `${found.message} ${reason}` } : found;
      },
    );
  });
  return [
    ...inTemplates,
    ...app.codeTexts().map(({ message, node }) => finding(message, sources.placeOf(node))),
  ];
}
