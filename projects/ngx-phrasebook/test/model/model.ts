type Texts = Record<string, string>;

/** One language of one source, as the documentation describes it. */
export class File {
  base?: Texts;
  edits: Texts = {};
  /** A request is on its way. */
  open = false;
  /** The status of the last answer, if that was a failure. */
  failure?: number;
  /** A reader that searches it must set off a request. */
  due = true;
  /** One more request is in order, whether or not anything needs it. */
  allowed = true;
  /** Counts what has happened to its content. */
  changes = 0;
  /** Counts the failures that may have ended a view's wait. */
  disappointments = 0;

  constructor(readonly name: string) {}

  get awaited() {
    return this.open && !this.base && !this.failure;
  }

  fail(status: number) {
    if (!this.base) this.disappointments++;
    this.failure = status;
  }

  fill(base: Texts | undefined, edits = this.edits) {
    Object.assign(this, { base, edits, failure: undefined });
    this.changes++;
  }
}

/** Requests for a language, of which the last that can succeed wins. */
class Choice {
  active?: string;
  wanted: string[] = [];

  settle(model: Model) {
    for (let lang; (lang = this.wanted.at(-1)); this.wanted.pop()) {
      if (model.filesOf(lang).some(({ open }) => open)) return;
      const { base, failure } = model.file('root', lang);
      if (base || !failure) {
        this.active = lang;
        this.wanted = [];
        return;
      }
    }
  }
}

/** What an app should show. It is told of requests and answers, and has no signal or cache. */
export class Model {
  readonly files = new Map<string, File>();
  readonly language = new Choice();
  readonly fallback = new Choice();
  /** The sources that every reader sees, beneath the root's. */
  shared: string[] = [];
  /** Until a fallback has loaded, the last one that was set. */
  firstFallback?: string;

  file(source: string, lang: string) {
    const name = `${source}/${lang}`;
    if (!this.files.has(name)) this.files.set(name, new File(name));
    return this.files.get(name) as File;
  }

  filesOf(lang: string) {
    return [...this.files.values()].filter(({ name }) => name.endsWith(`/${lang}`));
  }

  get fallbackLang() {
    return this.fallback.active ?? this.firstFallback;
  }

  settle() {
    this.fallback.settle(this);
    this.language.settle(this);
  }

  /** A call that loads these languages may ask again for each file that is not there. */
  request(...langs: (string | undefined)[]) {
    for (const file of langs.flatMap((lang) => (lang ? this.filesOf(lang) : []))) {
      if (!file.base && !file.open) file.allowed = true;
    }
  }

  reload(lang: string) {
    for (const file of this.filesOf(lang)) {
      file.allowed = file.due = true;
      if (file.base) Object.assign(file, { base: { ...file.base, ...file.edits }, edits: {} });
    }
  }

  reset(lang: string) {
    for (const file of this.filesOf(lang)) {
      const root = file.name.startsWith('root/');
      const known = !file.due || !!file.base || Object.keys(file.edits).length > 0;
      const { open, failure } = file;
      file.fill(undefined, {});
      if (open) file.failure = failure;
      // The root's catalog waits for the next `use`; a child's may also come with its next reader.
      if (known && !open) Object.assign(file, { due: false, allowed: !root });
    }
  }

  /**
   * Looks a key up for a reader whose own source, if it has one, is `own`. The missing handler of
   * the app under test answers with `?` and the key.
   */
  read(key: string, own?: string, lang = this.language.active) {
    const sources = [...new Set([...(own ? [own] : []), 'root', ...this.shared])].filter(
      (source) => source !== 'cart' || key.startsWith('cart.'),
    );
    const searched: File[] = [];
    let pending = false;
    let retrying = false;
    for (const each of new Set([lang, this.fallbackLang])) {
      if (!each) continue;
      for (const source of sources) {
        const file = this.file(source, each);
        const name = source === 'cart' ? key.slice('cart.'.length) : key;
        const text = file.edits[name] ?? file.base?.[name];
        searched.push(file);
        if (!text) continue;
        const view = pending ? '' : text;
        return { instant: text, view, found: true, pending, retrying, searched };
      }
      pending ||= searched.some(({ awaited }) => awaited);
      retrying ||= searched.some(({ open, base, failure }) => open && !base && failure);
    }
    const [instant, view] = pending ? [key, ''] : [`?${key}`, `?${key}`];
    return { instant, view, found: false, pending, retrying, searched };
  }
}
