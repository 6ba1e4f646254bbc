import { readSource, text } from '@phrasebook/tooling/sources';
import { libraryMessages } from '../localize/library-messages';
import { liveMessages } from '../localize/live-messages';
import type { MarkedMessage } from '../localize/marked-message';
import type { Project } from '../project/project';
import type { Usage } from './usage';

/** A catalog has the translations of a `$localize` or an `i18n` under Angular's id, which no code spells. */
export function mentionLocalized(project: Project, usage: Usage): void {
  const mention = (messages: readonly MarkedMessage[], file: string): void => {
    for (const id of messages.flatMap(({ ids }) => ids)) usage.mention(text(id), file);
  };
  for (const file of usage.files)
    mention(liveMessages(file, readSource(file, project.encoding)), file);
  for (const [name, messages] of libraryMessages(project)) mention(messages, name);
}
