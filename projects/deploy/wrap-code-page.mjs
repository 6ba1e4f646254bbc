// An untranslated page for `phrasebook wrap` whose texts all stand in TypeScript.
import { serveStatic } from '../../scripts/lib/static-server.mjs';

const MENU = `export interface Entry { label: string; url: string }

export const MENU: Entry[] = [
  { label: 'Open orders', url: '/table' },
  { label: 'Archive', url: '/tree' },
];
`;

const CODE = `import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatSnackBar } from '@angular/material/snack-bar';
import { MENU } from './menu';

@Component({
  selector: 'app-code',
  template: \`
    <h1 [title]="hint">{{ heading }}</h1>
    @for (entry of menu; track entry.label) { <p><a [href]="entry.url">{{ entry.label }}</a></p> }
    @for (column of columns; track column) { <div>{{ column.header }}</div> }
    <p>State: {{ status() }}</p>
    <div>{{ error }}</div>
    <div>{{ size }}</div>
    <button id="save" (click)="save()">+</button>
  \`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Code {
  private readonly snackBar = inject(MatSnackBar);
  heading = 'New order';
  error = '';
  readonly menu = MENU;
  readonly columns = [{ header: 'Price', field: 'price' }];
  readonly status = signal('Unsaved');
  readonly size: string = 'Extra large';

  get hint() {
    return this.error ? 'Look below' : 'Fill it in';
  }

  save() {
    this.heading = 'Saved order';
    this.status.set('Stored');
    if (this.size === 'Extra large') this.error = 'It may not fit';
    this.snackBar.open(\`Saved \${this.menu.length} rows\`);
  }
}
`;

export const CODE_PAGE = { 'src/app/code/menu.ts': MENU, 'src/app/code/code.ts': CODE };

/** The page's lines in English, after a switch to German, and after a click there. */
export async function linesAroundSwitch(browser, folder) {
  const server = await serveStatic(folder, { spa: true });
  const page = await browser.newPage();
  const lines = async () => [
    await page.getAttribute('app-code h1', 'title'),
    ...(await page.locator('app-code, simple-snack-bar').allInnerTexts())
      .flatMap((text) => text.split('\n'))
      .filter(Boolean),
  ];
  try {
    await page.goto(`${server.url}code`);
    await page.getByText('New order').waitFor();
    const english = await lines();
    // This is the field that `wrap` has added.
    await page
      .locator('app-code')
      .evaluate((element) => void globalThis.ng.getComponent(element).translate.use('de'));
    await page.getByText('de New order').waitFor();
    const german = await lines();
    await page.locator('#save').evaluate((element) => element.click());
    await page.getByText('de Saved order').waitFor();
    await page.locator('[aria-live] simple-snack-bar').waitFor();
    return { english, german, clicked: await lines() };
  } finally {
    await Promise.all([page.close(), server.close()]);
  }
}
