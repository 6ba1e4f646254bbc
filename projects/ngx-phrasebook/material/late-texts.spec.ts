import { InputModalityDetector } from '@angular/cdk/a11y';
import { TestBed } from '@angular/core/testing';
import { MatChipsModule } from '@angular/material/chips';
import { MatListModule } from '@angular/material/list';
import { MatSelectModule } from '@angular/material/select';
import { MatTabsModule } from '@angular/material/tabs';
import { MatTooltipModule } from '@angular/material/tooltip';
import { render, setupManual } from '../test/harness';
import { idle } from '../test/running-app';

const imports = [MatChipsModule, MatListModule, MatSelectModule, MatTabsModule, MatTooltipModule];

const TEXTS = {
  pipe: `{{ 'hi' | translate }}`,
  directive: `<span translate="hi"></span>`,
  block: `<ng-container *translateBlock="let t">{{ t('hi') }}</ng-container>`,
  signal: `{{ hi() }}`,
};

/** Each has the text in place of `%`, and is to show it. */
const HOSTS = {
  'a closed select': `<mat-select value="a"><mat-option value="a">%</mat-option></mat-select>`,
  'a select with several values': `<mat-select multiple [value]="['a', 'b']">
    <mat-option value="a">A</mat-option><mat-option value="b">%</mat-option></mat-select>`,
  'a native select': `<select><option>%</option></select>`,
  'a chip': `<mat-chip-listbox><mat-chip-option>%</mat-chip-option></mat-chip-listbox>`,
  'a tab': `<mat-tab-group><mat-tab><ng-template mat-tab-label>%</ng-template></mat-tab></mat-tab-group>`,
  'a list option': `<mat-selection-list><mat-list-option>%</mat-list-option></mat-selection-list>`,
};

async function show(template: string) {
  const { i18n, loader } = setupManual({ lang: 'en' });
  const { element } = await render(template, { hi: i18n.translate('hi') }, { imports });
  await idle();
  const arrive = async (lang: string) => {
    i18n.use(lang);
    loader.give(lang);
    await idle();
    return element.textContent;
  };
  return { element, arrive };
}

describe('a text that arrives after the form', () => {
  for (const [host, template] of Object.entries(HOSTS)) {
    for (const [form, text] of Object.entries(TEXTS)) {
      it(`shows in ${host} through the ${form}, and follows a switch`, async () => {
        const { arrive } = await show(template.replace('%', text));
        expect(await arrive('en')).toContain('Hello');
        expect(await arrive('de')).toContain('Hallo');
      });
    }
  }

  it("becomes a tooltip's description", async () => {
    const { element, arrive } = await show(`<button [matTooltip]="'hi' | translate">?</button>`);
    await arrive('en');
    const id = element.querySelector('button')?.getAttribute('aria-describedby') ?? '';
    expect(document.getElementById(id)?.textContent).toBe('Hello');
  });

  it('leaves a select closed and untouched, and is not taken for use of the keyboard', async () => {
    const { element, arrive } = await show(HOSTS['a closed select'].replace('%', TEXTS.pipe));
    const detector = TestBed.inject(InputModalityDetector);
    await arrive('en');
    const isOpen = element.querySelector('mat-select')?.getAttribute('aria-expanded');
    expect([isOpen, detector.mostRecentModality]).toEqual(['false', null]);
  });
});
