import { DOCUMENT } from '@angular/common';
import { Injectable, TransferState, inject } from '@angular/core';
import { isSame } from '../catalog/is-same';
import { mapMessages } from '../catalog/map-messages';
import { isObject } from '../catalog/shape';
import type { Read } from '../service/read-keys';
import type { Reading, ServedTexts } from '../service/served-texts-token';
import { remember } from '../state/remember';
import type { Translator } from '../state/translator';
import { type Served, type ServedKey, TEXTS, digestOf, readerOf } from './served-handover';
import { PageContent } from './page-content';

/** One text that was given while the server rendered. */
export interface Note extends Reading {
  readonly translator: Translator;
  readonly read: Read;
  /** The current language at that time. */
  readonly lang: string | null;
  readonly digest?: number;
}

/** A template may take one entry of a group, and the others may be filled with private params. */
function shownPart(text: unknown, page: PageContent): unknown {
  if (!isObject(text)) return text;
  return mapMessages(text, (entry) => (page.shows(String(entry)) ? entry : ''));
}

/** What code reads need not be for the page, and a key that it was given is of no use later. */
function isShown({ asker, value, text }: Note, page: PageContent): boolean {
  if (asker === 'view') return true;
  return value !== undefined && (isObject(text) || page.shows(String(text)));
}

function variantOf(note: Note, page: PageContent): [string, Served] | undefined {
  const reader = readerOf(note.translator, note.read);
  if (typeof note.value === 'string') return [reader, note.value];
  if (note.digest === undefined) return undefined;
  return [`${reader}#${note.digest}`, { text: shownPart(note.text, page) }];
}

/** Leaves out a variant for which readers that look alike showed different texts. */
function variantsOf(notes: readonly Note[], page: PageContent): [string, Served][] {
  const variants = new Map<string, Served>();
  const unclear = new Set<string>();
  for (const note of notes) {
    const variant = isShown(note, page) && variantOf(note, page);
    if (!variant) continue;
    const [name, served] = variant;
    if (variants.has(name) && !isSame(variants.get(name), served)) unclear.add(name);
    variants.set(name, served);
  }
  return [...variants].filter(([name]) => !unclear.has(name));
}

/** On a server: notes what readers are given, and puts the texts that are shown into the page. */
@Injectable({ providedIn: 'root' })
export class ServerTexts implements ServedTexts {
  readonly #document = inject(DOCUMENT);
  readonly #notes = new Map<string, Note[]>();

  constructor() {
    inject(TransferState).onSerialize(TEXTS, () => this.#serialize());
  }

  note(translator: Translator, read: Read, reading: Reading): void {
    const { lang } = translator.engine.publisher.now();
    // Taken now, as the params may be changed in place.
    const digest = typeof reading.value === 'string' ? undefined : digestOf(read.params);
    const note = { ...reading, translator, read, lang, digest };
    remember(this.#notes, read.key, (): Note[] => []).push(note);
  }

  find(): undefined {
    return undefined;
  }

  findWhileLoading(): undefined {
    return undefined;
  }

  notes(): Note[] {
    return [...this.#notes.values()].flat();
  }

  #serialize(): ServedKey[] {
    const page = new PageContent(this.#document);
    const keys = [...this.#notes].map(([key, notes]): ServedKey => {
      const inLastLang = notes.filter(({ lang }) => lang === notes.at(-1)?.lang);
      return [key, variantsOf(inLastLang, page)];
    });
    return keys.filter(([, variants]) => variants.length);
  }
}
