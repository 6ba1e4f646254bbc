import type { TextFile } from '@phrasebook/tooling';
import { CatalogWriter } from '../catalogs/catalog-writer';
import type { Catalogs } from '../catalogs/catalogs';
import { LockFile } from '../catalogs/lock-file';
import type { Project } from '../project/project';
import { type Verdict, judge } from './judge';
import { notesFile, readNotes } from './notes-file';
import type { Notes, Returned } from './units';

/** What became of one unit. */
export interface Result extends Verdict {
  readonly key: string;
  readonly lang: string;
  readonly file?: string;
  /** It was taken, and marked stale. */
  readonly needsReview?: boolean;
}

/** Where a key comes twice with two texts, neither can be trusted. */
function withoutRepeats(units: readonly Returned[], isKey: (key: string) => boolean): Returned[] {
  const byKey = new Map<string, Returned>();
  for (const given of units) {
    const unit = isKey(given.key) ? given : { ...given, key: given.key.trim() };
    const other = byKey.get(unit.key);
    const clashes = other?.fault ?? (other?.target && unit.target && other.target !== unit.target);
    if (clashes && other?.file !== unit.file)
      byKey.set(unit.key, { ...unit, fault: `has another text in ${other?.file}` });
    else if (clashes)
      byKey.set(unit.key, { ...unit, fault: 'is in the file twice, with different texts' });
    // A draft in one file does not hold back the same text, confirmed, in a later one.
    else if (!other?.target || (other.state && unit.target && other.file !== unit.file))
      byKey.set(unit.key, unit);
  }
  return [...byKey.values()];
}

/** Takes units into the catalogs, the lock and the notes. It writes nothing itself. */
export class Importer {
  readonly results: Result[] = [];
  readonly #seeded = new Map<string, string>();
  readonly #writer: CatalogWriter;
  readonly #lock: LockFile;
  #notes?: Map<string, Notes>;

  constructor(
    private readonly project: Project,
    private readonly catalogs: Catalogs,
  ) {
    this.#writer = new CatalogWriter(catalogs);
    this.#lock = new LockFile(project, catalogs);
    this.#lock.refresh();
  }

  sourceOf(key: string): string | undefined {
    const known = this.catalogs.messages(this.catalogs.sourceLang).get(key);
    return (
      this.#seeded.get(key) ?? (known && !known.isForeign ? (known.entry.text ?? '') : undefined)
    );
  }

  /** Takes these as the source texts, and keeps their notes. */
  seed(units: readonly Returned[]): void {
    const notes = (this.#notes ??= readNotes(this.project));
    for (const { key, source, description, meaning, placeholders = {}, fault, file } of units) {
      if (!source) continue;
      if (this.#take(this.catalogs.sourceLang, { key, target: source, fault, file }, source))
        this.#seeded.set(key, source);
      const named = Object.keys(placeholders).length ? placeholders : undefined;
      if (description ?? meaning ?? named)
        notes.set(key, { ...notes.get(key), description, meaning, placeholders: named });
    }
  }

  /** For a file of translations, whose source texts may be older than the app's. */
  seedMissing(units: readonly Returned[]): void {
    this.seed(
      units.filter(({ key, source }) => {
        const known = this.sourceOf(key);
        return !known || (known === source && !this.#seeded.has(key));
      }),
    );
  }

  /** Give it all the units of a language at once, so that it sees those that disagree. */
  translate(lang: string, units: readonly Returned[]): void {
    for (const unit of withoutRepeats(units, (key) => this.sourceOf(key) !== undefined)) {
      const { key, target = '' } = unit;
      const source = this.sourceOf(key);
      if (!this.#take(lang, unit, source) || lang === this.catalogs.sourceLang) continue;
      if (unit.needsReview) this.#lock.recordUnreviewed(lang, key, target);
      // The file's own source text is the one that was translated, and it may have changed since.
      else this.#lock.record(lang, key, target, unit.source || (source ?? ''));
    }
  }

  /** An app may offer a locale that is not translated yet, and its loader needs a file. */
  begin(lang: string): void {
    this.#writer.begin(lang);
  }

  get sourceChanges(): ReadonlyMap<string, string | null> {
    return this.#writer.sourceChanges;
  }

  render(): TextFile[] {
    const notes = this.#notes?.size ? [notesFile(this.project, this.#notes)] : [];
    return [...this.#writer.render(), ...notes, ...this.#lock.render()];
  }

  #take(lang: string, unit: Returned, source: string | undefined): boolean {
    const { key, target = '', file } = unit;
    // An export marks what is stale in the way that a tool marks its drafts.
    const wentOutStale = unit.state === 'in review' && this.#lock.isStale(lang, key);
    let verdict = judge(
      wentOutStale ? { ...unit, state: 'unconfirmed' } : unit,
      source,
      this.catalogs.text(lang, key),
      this.catalogs.icu,
    );
    if (
      (verdict.outcome === 'added' || verdict.outcome === 'changed') &&
      !this.#writer.set(lang, key, target)
    ) {
      verdict = { outcome: 'skipped', problem: `is the name of a group in the "${lang}" catalog` };
    }
    const isTaken = verdict.outcome !== 'skipped';
    const needsReview = isTaken && unit.needsReview && lang !== this.catalogs.sourceLang;
    this.results.push({ key, lang, file, needsReview, ...verdict });
    return isTaken;
  }
}
