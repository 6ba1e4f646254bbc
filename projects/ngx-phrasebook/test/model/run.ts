import type { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslateService } from 'ngx-phrasebook';
import type { Observable } from 'rxjs';
import { record } from '../harness';
import { App, type Reader } from './app';
import { Model } from './model';
import { Network } from './network';
import type { Child, Step } from './steps';

/** The root, or a child component: where a read is made. */
interface Place {
  readonly injector: Injector;
  /** The source that only readers in this place search first. */
  readonly own?: string;
  readonly child?: Child;
  destroy?(): void;
}

interface Watched {
  readonly kind: 'effect' | 'view';
  readonly reader: Reader;
  readonly place: Place;
  /** How the last step left it. Until `grounds` changes, it has no reason to run. */
  last?: { text: string; runs: number; grounds: string };
}

function check(what: string, actual: unknown, expected: unknown) {
  const [found, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (found !== wanted) throw new Error(`${what}: ${found}, but should be ${wanted}.`);
}

/** Takes an app and the model through the same steps, and throws where they differ. */
export class Run {
  readonly model = new Model();
  readonly network = new Network(this.model);
  readonly app = new App(this.network.loader('root'));
  readonly #i18n = this.app.injector.get(TranslateService);
  readonly #events = record(this.#i18n.events$);
  readonly #places: Place[] = [{ injector: this.app.injector }];
  readonly #callers: ReturnType<typeof record>[] = [];
  #gets: { key: string; lang?: string; place: Place; values: string[] }[] = [];
  #watched: Watched[] = [];
  #children = 0;
  /** Counts the children that came and went, any of which may have had a key that was missed. */
  #visits = 0;

  take(step: Step) {
    this.#apply(step);
    this.model.settle();
    this.#checkGets();
    TestBed.tick();
    this.model.settle();
    this.#checkLoads();
    this.#watched.forEach((each) => this.#checkReader(each));
  }

  #apply(step: Step) {
    const [model, i18n] = [this.model, this.#i18n];
    switch (step.type) {
      case 'use':
        model.language.wanted.push(step.lang);
        model.request(model.fallbackLang);
        return this.#load(step.lang, () => i18n.use(step.lang));
      case 'load':
        return this.#load(step.lang, () => i18n.load(step.lang));
      case 'fallback':
        model.fallback.wanted.push(step.lang);
        model.firstFallback = step.lang;
        return this.#load(step.lang, () => i18n.setFallbackLang(step.lang));
      case 'reload':
        model.reload(step.lang);
        return this.#load(step.lang, () => i18n.reloadLang(step.lang));
      case 'reset':
        model.reset(step.lang);
        return i18n.resetLang(step.lang);
      case 'set':
      case 'merge':
      case 'replace':
        return this.#edit(step);
      case 'mount':
        this.#visits++;
        return this.#mount(step.child);
      case 'unmount':
        this.#visits++;
        return this.#unmount(step.index);
      case 'answer':
        return this.network.open.size && this.network.answer(step.index, step.outcome);
      default:
        return this.#read(step);
    }
  }

  #load(lang: string, call: () => Observable<unknown>) {
    this.model.request(lang);
    this.#callers.push(record(call()));
    const own = this.#places.map(({ own, child }) => own ?? child ?? 'root');
    const lacking = own.map((source) => this.model.file(source, lang));
    const names = lacking.filter(({ base, open }) => !base && !open).map(({ name }) => name);
    check('Files that the call did not ask for', names, []);
  }

  #edit({ type, lang, key, text }: Extract<Step, { text: string }>) {
    const file = this.model.file('root', lang);
    if (type === 'replace') {
      file.fill({ [key]: text }, {});
      this.#i18n.setTranslation(lang, { [key]: text });
      Object.assign(file, { due: false, allowed: false });
      return;
    }
    file.edits[key] = text;
    file.changes++;
    if (type === 'set') this.#i18n.set(key, text, lang);
    else this.#i18n.setTranslation(lang, { [key]: text }, true);
  }

  #mount(child: Child) {
    const own = child === 'cart' ? undefined : `${child}${this.#children++}`;
    const source = own ?? child;
    if (child !== 'own' && !this.model.shared.includes(source)) this.model.shared.push(source);
    if (child === 'cart') this.#allowRetries();
    const ref = this.app.mount(child, this.network.loader(source).useValue);
    this.#places.push({ injector: ref.injector, own, child, destroy: () => ref.destroy() });
    ref.instance.i18n.lang();
  }

  #unmount(index: number) {
    if (this.#places.length < 2) return;
    const [place] = this.#places.splice(1 + (index % (this.#places.length - 1)), 1);
    this.model.shared = this.model.shared.filter((source) => source !== place.own);
    if (place.child === 'cart') this.#allowRetries();
    for (const each of this.#watched) if (each.place === place) each.reader.destroy();
    this.#watched = this.#watched.filter((each) => each.place !== place);
    this.#gets = this.#gets.filter((each) => each.place !== place);
    place.destroy?.();
  }

  /** The next visit to a scope may find the server well again. */
  #allowRetries() {
    for (const file of this.model.files.values()) {
      if (file.name.startsWith('cart/') && file.failure === 503) file.allowed = true;
    }
  }

  #read({ type, key, lang, index }: Extract<Step, { key: string; index: number }>) {
    const place = this.#places[index % this.#places.length];
    const i18n = place.injector.get(TranslateService);
    if (type === 'instant') {
      const text = i18n.instant(key, undefined, lang);
      const { instant, found, retrying, searched } = this.model.read(key, place.own, lang);
      check(`instant(${key})`, text, retrying && !found && text === key ? key : instant);
      this.#checkRequested(searched);
    } else if (type === 'get') {
      const caller = record<string>(i18n.get(key, undefined, lang));
      this.#callers.push(caller);
      this.#gets.push({ key, lang, place, values: caller.values });
    } else {
      this.#watched.push({ kind: type, place, reader: this.app[type](place.injector, key, lang) });
    }
  }

  #checkRequested(searched: { name: string; due: boolean }[]) {
    const names = searched.filter(({ due }) => due).map(({ name }) => name);
    check('Files that a reader searched but nothing asked for', names, []);
  }

  #checkGets() {
    for (const { key, lang, place, values } of this.#gets) {
      if (values.length) check(`get(${key})`, values, [this.model.read(key, place.own, lang).view]);
    }
    this.#gets = this.#gets.filter(({ values }) => !values.length);
  }

  #checkLoads() {
    this.#checkGets();
    const open = this.network.open.size;
    const { language, fallbackLang } = this.model;
    const starts = this.#events.values.filter(({ type }) => type === 'loadStarted').length;
    check('Needless requests', this.network.needless, []);
    check('Starts without an end', 2 * starts - this.#events.values.length, open);
    check('isLoading', this.#i18n.isLoading(), open > 0);
    check('The language', this.#i18n.lang(), language.active ?? language.wanted.at(-1));
    check('The fallback', this.#i18n.getFallbackLang(), fallbackLang ?? null);
    if (open) return;
    const waiting = this.#callers.filter(({ done, error }) => !done && !error);
    check('Callers who wait with nothing loading', waiting.length, 0);
  }

  #checkReader(watched: Watched) {
    const { kind, place, reader, last } = watched;
    const name = `The ${kind} of ${reader.key}`;
    const text = reader.text();
    const read = this.model.read(reader.key, place.own, reader.lang);
    const expected = kind === 'view' ? read.view : read.instant;
    // The start of a load wakes no reader, so until it ends one may keep what it shows.
    const keeps = read.pending && text === last?.text;
    // One that has nothing to keep may wait for a second attempt as for a first.
    const waits =
      read.retrying && last?.text !== expected && text === (kind === 'view' ? '' : reader.key);
    if (!keeps && !waits) check(name, text, expected);
    this.#checkRequested(read.searched);

    const grounds = JSON.stringify(kind === 'effect' ? text : this.#groundsOfView(watched));
    if (last?.grounds === grounds) check(`${name} ran again`, reader.runs > last.runs, false);
    watched.last = { text, runs: reader.runs, grounds };
  }

  /** An effect follows its text alone. A view may also read again when any of this changes. */
  #groundsOfView({ place, reader }: Watched) {
    const { model } = this;
    const lang = model.language.active as string;
    const { found, pending } = model.read(reader.key, place.own, reader.lang);
    if (found && !pending && reader.text()) {
      const own = ['root', place.own ?? 'root'].map((source) => model.file(source, lang).changes);
      return [reader.text(), lang, own];
    }
    // The missing handler may read any catalog, and any child may bring the key.
    const files = [...model.files.values()];
    const changes = files.reduce((sum, file) => sum + file.changes + file.disappointments, 0);
    return [reader.text(), lang, model.fallbackLang, changes, this.#visits];
  }
}
