import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Tries the page of matrix-material.ts in German, then after a switch to Arabic. */
export async function checkMaterial(page) {
  const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const close = async (selector) => {
    // An overlay that is still opening may pass over the key.
    await page.locator(`${selector}:focus-within`).waitFor();
    await page.waitForFunction(() => !globalThis.document.getAnimations().length);
    await page.keyboard.press('Escape');
    await page.locator(selector).waitFor({ state: 'detached' });
  };
  const dialogDirection = async () => {
    await page.click('#dialog');
    const direction = await page
      .locator('mat-dialog-container')
      .evaluate((dialog) => globalThis.getComputedStyle(dialog).direction);
    await close('mat-dialog-container');
    return direction;
  };

  await page.goto(new URL('/de/material', page.url()).href);
  await shows('.mat-mdc-paginator-range-label', /10 von 1\.234/);
  await page.fill('input', '1.3.2024');
  await page.click('mat-datepicker-toggle button');
  await shows('.mat-calendar-period-button', /MÄR.* 2024/i);
  await shows('.mat-calendar-body-selected', /^\s*1\s*$/);
  assert.match(await page.locator('.mat-calendar-table-header th').first().textContent(), /Montag/);
  assert.match(await page.getAttribute('.mat-calendar-next-button', 'aria-label'), /Monat/);
  await close('mat-datepicker-content');
  assert.equal(await dialogDirection(), 'ltr');

  await page.click('#arabic');
  await shows('.mat-mdc-paginator-page-size-label', 'صفوف');
  await shows('.mat-mdc-paginator-range-label', 'من');
  assert.equal(await dialogDirection(), 'rtl');
  await page.click('mat-datepicker-toggle button');
  await shows('.mat-calendar-period-button', 'مارس');
}

/** What `ng add` has put into the root must not draw a lazy route's components into the first scripts. */
export function assertMaterialIsLazy(dir) {
  const read = (name) => readFileSync(join(dir, name), 'utf8');
  const scripts = new Set(read('index.html').match(/[\w-]+\.js(?=")/g));
  assert.ok(scripts.size, 'The page names no script.');
  for (const name of scripts) {
    const code = read(name);
    const component = /mat-mdc-paginator|mat-calendar/.exec(code);
    assert.ok(!component, `The initial bundle has ${component}, in ${name}.`);
    for (const [, chunk] of code.matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g))
      scripts.add(chunk);
  }
}
