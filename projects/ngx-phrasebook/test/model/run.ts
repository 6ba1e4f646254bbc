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
  /** Its count of runs, and all that it could show, after the last step. */
  last?: { runs: number; grounds: string };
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
        return this.#mount(step.child);
      case 'unmount':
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
      const { instant, searched } = this.model.read(key, place.own, lang);
      check(`instant(${key})`, text, instant);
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
    const { model } = this;
    const name = `The ${kind} of ${reader.key}`;
    const { instant, view, found, searched } = model.read(reader.key, place.own, reader.lang);
    check(name, reader.text(), kind === 'view' ? view : instant);
    this.#checkRequested(searched);

    // An effect follows its message alone. A view, and the handler of a missing key, may also
    // look again when the languages change, or a catalog that they search.
    const catalogs = searched.map(({ name, changes }) => [name, changes]);
    const langs = [reader.lang ?? model.language.active, model.fallbackLang];
    const grounds = JSON.stringify(kind === 'effect' && found ? instant : [view, langs, catalogs]);
    if (last?.grounds === grounds) check(`${name} ran again`, reader.runs > last.runs, false);
    watched.last = { runs: reader.runs, grounds };
  }
}
