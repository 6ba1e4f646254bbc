import { ɵwithBuiltCatalogs as withBuiltCatalogs } from 'ngx-phrasebook';
import { ɵpartsByRoute as partsByRoute } from 'ngx-phrasebook/router';

type Catalog = Record<string, unknown>;

const FILES = '{n, plural, one {# file} other {# files}}';

/** English is the fallback. Only it has `gap`, `files` and `shop.gap`. */
export function catalogOf(lang: string): Catalog {
  const text = (name: string) => `${name}-${lang}`;
  const isEnglish = lang === 'en';
  return {
    hi: text('hi'),
    days: { mon: text('mon'), tue: text('tue') },
    ...(isEnglish && { gap: text('gap'), files: FILES }),
    shop: { title: text('shop'), ...(isEnglish && { gap: text('shopgap') }) },
    item: { title: text('item') },
    cart: { title: text('cart') },
    rare: { one: text('rare') },
  };
}

export const LANGS = ['en', 'de', 'sv'];

/** The entries of each part. `rare` belongs to a page that no test opens. */
const PARTS = [['hi', 'days', 'gap', 'files'], ['shop'], ['item'], ['cart'], ['rare']];

function pick(catalog: Catalog, names: string[]): Catalog {
  return Object.fromEntries(Object.entries(catalog).filter(([name]) => names.includes(name)));
}

const GAPS = { gap: 'gap-en', files: FILES, shop: { gap: 'shopgap-en' } };

/** The files as `phrasebook build` writes them, by their path below `built/`. */
export function builtFiles(): Record<string, object> {
  const files = {};
  for (const lang of LANGS) {
    const whole = { format: 1, texts: { [lang]: catalogOf(lang) } };
    Object.assign(files, { [`${lang}/all.json`]: whole, [`${lang}.json`]: whole });
    PARTS.forEach((names, part) => {
      const texts = { en: pick(GAPS, names), [lang]: pick(catalogOf(lang), names) };
      files[`${lang}/${part}.json`] = { format: 1, texts, groups: part ? undefined : ['days'] };
    });
  }
  return files;
}

export function builtCatalogs() {
  const entry = (lang: string) => ({ folder: lang, chain: [...new Set([lang, 'en'])] });
  return withBuiltCatalogs({
    format: 1,
    url: 'built/',
    isSplit: true,
    langs: Object.fromEntries(LANGS.map((lang) => [lang, entry(lang)])),
    routes: partsByRoute([
      { path: 'shop', parts: [1] },
      { path: ':id', within: 0, parts: [2] },
      { path: 'cart', parts: [3] },
    ]),
  });
}

/** What the server does with a request: send the file, fail with a status, or not answer yet. */
export type Answer = 'file' | 'wait' | number;

/** Stands where `fetch` is. Plain catalogs are `plain/<lang>.json`. */
export class Deployment {
  readonly requests: string[] = [];
  files: Record<string, object> = {
    ...builtFiles(),
    ...Object.fromEntries(LANGS.map((lang) => [`plain/${lang}.json`, catalogOf(lang)])),
  };
  answer: (name: string) => Answer = () => 'file';
  #waiting: (() => void)[] = [];

  /** Its answers take only microtasks, so that a test can run on Jasmine's clock. */
  readonly fetch = (url: unknown) =>
    new Promise<Response>((resolve) => {
      const name = `${url}`.replace(/^built\/|\?.*/g, '');
      this.requests.push(name);
      const attempt = () => {
        const answer = this.answer(name);
        if (answer === 'wait') return void this.#waiting.push(attempt);
        const file = this.files[name];
        const status = answer === 'file' ? (file ? 200 : 404) : answer;
        const json = async () => structuredClone(file);
        resolve({ ok: status === 200, status, headers: new Headers(), json } as Response);
      };
      attempt();
    });

  /** Puts the requests that are waiting to `answer` once more. */
  review() {
    for (const attempt of this.#waiting.splice(0)) attempt();
  }
}

export const isWhole = (name: string) => name.endsWith('all.json');
export const isPart = (name: string) => /\/\d\.json$/.test(name);
