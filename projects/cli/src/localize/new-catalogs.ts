import { Failure, type TextFile } from '@phrasebook/tooling';
import { CatalogWriter } from '../catalogs/catalog-writer';
import type { Catalogs } from '../catalogs/catalogs';
import { LockFile } from '../catalogs/lock-file';
import type { Project } from '../project/project';
import { Unsafe } from '../wrap/template/parts';
import type { AngularTranslations } from './angular-translations';
import { carryOver } from './carry-over';
import type { Moved } from './localize-keys';
import { type MarkedMessage, isAngularIcu } from './marked-message';

const TAG = /{\$(START_|TAG_|LINE_BREAK|HORIZONTAL_RULE)/;

/** The syntax of a message that stays with Angular. The app's start file turns it back. */
function keptText(text: string): string {
  if (isAngularIcu(text)) return text;
  // Braces of the text itself must not come back as a placeholder.
  return text.replace(/{(?={[\w-]+}})/g, '{\\').replace(/{\$([\w-]+)}/g, '{{$1}}');
}

/** Fills the catalogs with the messages of an app and their translations. */
export class NewCatalogs {
  /** The translations that could not be taken. */
  readonly problems: string[] = [];
  carried = 0;
  readonly #writer: CatalogWriter;
  readonly #lock: LockFile;
  readonly #kept = new Set<string>();
  /** `import --as-source` writes tags and ICU in a form that Angular cannot read back. */
  readonly #replaced = new Set<string>();

  constructor(
    project: Project,
    private readonly catalogs: Catalogs,
    private readonly translations: AngularTranslations,
  ) {
    this.#writer = new CatalogWriter(catalogs);
    this.#lock = new LockFile(project, catalogs);
    this.#lock.refresh();
  }

  /** Adds a message that has become a key. */
  move(key: string, source: string, moved: Moved): void {
    const allMessages = !!this.catalogs.icu.allMessages;
    this.#add(key, source, moved.ids, (text) => carryOver(text, moved, allMessages));
  }

  /** Adds a message that stays with Angular, under its id. Gives that id. */
  keep({ ids, text }: MarkedMessage): string {
    const id = this.translations.idOf(ids) ?? ids[0];
    if (isAngularIcu(text) || TAG.test(text)) this.#replaced.add(id);
    if (!this.#kept.has(id)) this.#add(id, keptText(text), ids, keptText);
    this.#kept.add(id);
    return id;
  }

  render(): TextFile[] {
    return [...this.#writer.render(), ...this.#lock.render()];
  }

  #add(
    key: string,
    source: string,
    ids: readonly string[],
    convert: (text: string) => string,
  ): void {
    this.#set(this.catalogs.sourceLang, key, source);
    for (const lang of this.translations.langs) {
      const translation = this.translations.find(lang, ids);
      if (!translation) continue;
      try {
        const text = convert(translation.text);
        // Tools fill an untranslated unit with its source. The fallback shows the same.
        if (translation.state === 'fuzzy' && text === source) continue;
        if (!this.#set(lang, key, text)) continue;
        const isStale = translation.state === 'fuzzy' || translation.needsReview;
        this.#lock.record(lang, key, text, isStale ? '' : source);
        this.carried++;
      } catch (error) {
        if (!(error instanceof Unsafe)) throw error;
        this.problems.push(`${lang} ${key} (${translation.id}): ${error.message}.`);
      }
    }
  }

  /** A text that a catalog has already is newer than Angular's files, and stays. */
  #set(lang: string, key: string, text: string): boolean {
    if (this.catalogs.text(lang, key) !== undefined && !this.#replaced.has(key)) return false;
    if (this.#writer.set(lang, key, text)) return true;
    throw new Failure(
      `"${key}" cannot be added to the "${lang}" catalog, which has a group of that name.`,
    );
  }
}
