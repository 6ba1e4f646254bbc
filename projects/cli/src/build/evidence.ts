import type { Pattern } from '@phrasebook/tooling/sources';
import { type StringKind, detach } from '../usage/strings';
import type { Listener } from '../usage/usage';

/** Every file that has each string and mention. */
export class Evidence implements Listener {
  readonly strings: Record<StringKind, Map<string, Set<string>>> = {
    parts: new Map(),
    wholes: new Map(),
    names: new Map(),
  };
  readonly mentions: { pattern: Pattern; file: string }[] = [];

  readonly onString = (kind: StringKind, text: string, file: string): void => {
    const files = this.strings[kind].get(text);
    if (files) files.add(file);
    else this.strings[kind].set(detach(text), new Set([file]));
  };

  onMention(pattern: Pattern, file: string): void {
    this.mentions.push({ pattern, file });
  }
}
