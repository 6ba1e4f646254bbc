import assert from 'node:assert/strict';

/** A browser tab on the tutorial's shop. */
export class Visitor {
  #errors = [];

  /** `options` are those of a Playwright context, such as `locale`. */
  static async create(browser, options) {
    return new Visitor(await browser.newPage({ locale: 'en-US', ...options }));
  }

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.#errors.push(error.message));
    page.on('console', (each) => /^ERROR|NG0/.test(each.text()) && this.#errors.push(each.text()));
  }

  /** Waits for hydration, as until then a link would load a new page. */
  async open(server, path) {
    await this.page.goto(new URL(path, server.url).href);
    await this.page.locator('app-root:not([ngh]) > :not([ngh]) > h1').waitFor();
  }

  async sees(...texts) {
    for (const text of texts) await this.page.getByText(text, { exact: true }).waitFor();
  }

  click(text) {
    return this.page.getByText(text, { exact: true }).click();
  }

  choose(lang) {
    return this.page.click(`nav a[hreflang=${lang}]`);
  }

  async isAt(path, { lang, dir }, title) {
    await this.page.waitForURL((url) => url.pathname === path);
    await this.page.locator(`html[lang=${lang}][dir=${dir}]`).waitFor();
    await this.page.waitForFunction((text) => globalThis.document.title === text, title);
  }

  /** An error in the page is a failure. */
  async leave() {
    await this.page.context().close();
    assert.deepEqual(this.#errors, []);
  }
}
