import type { Notes } from '../exchange/units';
import type { Loaded } from '../project/load';
import { Keys } from '../wrap/keys';
import type { Message } from '../wrap/template';
import { type Draft, type Part, flatten } from '../wrap/template/parts';
import type { AngularTranslations } from './angular-translations';
import type { Shape } from './carry-over';
import { paramNames } from './param-names';

type Text = Omit<Message, 'offset'>;

/** What a first pass over the app has found, and the names of the second depend on. */
export interface Survey {
  /** The parts of each use of a message, by its signature. */
  readonly uses: Map<string, (readonly Part[])[]>;
  /** The groups that use a message, by its identity. */
  readonly groups: Map<string, Set<string>>;
  /** The ids that stay with Angular, and so are keys in its syntax. */
  readonly remaining: Set<string>;
}

/** A message that has become a key. */
export interface Moved extends Shape {
  readonly ids: readonly string[];
}

const SHARED_GROUP = 'common';
/** An id that Angular computes is a number, and so is none. */
const READABLE_ID = /^[a-z][\w-]*(\.[\w-]+)*$/i;

/** One custom id may be on messages with other params. */
function signatureOf({ id, parts }: Draft): string {
  return [id, ...flatten(parts).flatMap((part) => (part.kind === 'text' ? [] : part.name))].join();
}

/** Gives Angular's messages readable keys and params. A message is one key, wherever it is used. */
export class LocalizeKeys extends Keys {
  readonly found: Survey = { uses: new Map(), groups: new Map(), remaining: new Set() };
  readonly moved = new Map<string, Moved>();
  readonly #shapes = new Map<string | undefined, Shape>();

  constructor(
    loaded: Loaded,
    notes: Map<string, Notes>,
    private readonly translations: AngularTranslations,
    private readonly survey?: Survey,
  ) {
    super(loaded, notes);
    // No readable key may take the place of one of these, or of their groups.
    for (const id of survey?.remaining ?? []) super.keyFor('', { id, text: '', words: '' });
  }

  /** To be called for each use of a message, before its key is asked for. */
  readonly paramNames = (draft: Draft): ReadonlyMap<string, string> => {
    const { parts } = draft;
    const signature = signatureOf(draft);
    this.found.uses.set(signature, [...(this.found.uses.get(signature) ?? []), parts]);
    const params = paramNames(this.survey?.uses.get(signature) ?? [parts]);
    this.#shapes.set(draft.id, { parts, params });
    return params;
  };

  override keyFor(group: string, message: Text): string | undefined {
    const { id, legacyId, legacyDecimalId } = message;
    const shape = this.#shapes.get(id);
    if (id === undefined || !shape) return undefined;
    const ids = [id, legacyId, legacyDecimalId].filter((each) => each !== undefined);
    // Under their legacy ids, uses that have one id may be separate units with other translations.
    const identity = `${id} ${this.translations.fingerprintOf(ids)}`;
    this.found.groups.set(identity, new Set(this.found.groups.get(identity)).add(group));
    const key = this.#ownKey(id, message) ?? this.#newKey(group, identity, message);
    if (key !== undefined) this.moved.set(key, { ...shape, ids });
    return key;
  }

  #ownKey(id: string, message: Text): string | undefined {
    const isOwn = READABLE_ID.test(id) && !this.survey?.remaining.has(id);
    return isOwn ? super.keyFor('', message) : undefined;
  }

  #newKey(group: string, identity: string, { text, words }: Text): string | undefined {
    const isShared = (this.survey?.groups.get(identity)?.size ?? 0) > 1;
    // Equal texts share a key unless their meanings differ, so the identity is given as that.
    const message = { text, words, meaning: identity };
    return super.keyFor(isShared ? this.freeGroup(SHARED_GROUP) : group, message);
  }
}
