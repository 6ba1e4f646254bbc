import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ng } from './commands.mjs';
import { workspaceFiles, writeFiles } from './scratch-app.mjs';
import { ROOT, scratchFolder } from './workspace.mjs';

/** Without the checkout's path aliases, an app gets dist/, as a user's would. */
export const USE_BUILT_PACKAGE = {
  'tsconfig.json': {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { paths: {} },
    include: ['*.ts'],
  },
};

/**
 * An app that has what most have: the router, `HttpClient`, signals and common operators.
 * In an empty app, a library would be charged for those parts of Angular and RxJS.
 */
function mainFile({ head = '', imports = '', template = '', fields = '', providers = '', routes }) {
  return `import { AsyncPipe } from '@angular/common';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { Component, Injectable, computed, effect, inject, input, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterLink, RouterOutlet, provideRouter } from '@angular/router';
import {
  BehaviorSubject, catchError, debounceTime, distinctUntilChanged, filter, forkJoin, map, of,
  shareReplay, switchMap, take, tap,
} from 'rxjs';
${head}

const loader = { getTranslation: (lang: string) => of({ k: lang }) };

@Component({
  selector: 'app-page',
  imports: [AsyncPipe],
  template: \`<button (click)="count.set(next())">{{ label() }}</button>
    @if (found | async; as items) { @for (item of items; track item) { <p>{{ item }}</p> } }\`,
})
class Page {
  readonly label = input('');
  readonly count = signal(0);
  readonly next = computed(() => this.count() + 1);
  readonly http = inject(HttpClient);
  readonly query = new BehaviorSubject(0);
  readonly found = this.query.pipe(
    filter(Boolean),
    debounceTime(100),
    distinctUntilChanged(),
    switchMap((page) => forkJoin([this.http.get<string[]>('/items/' + page).pipe(take(1))])),
    map(([items]) => items),
    tap(console.debug),
    catchError(() => of([])),
    shareReplay(1),
  );
  constructor() {
    effect(() => this.query.next(this.count()));
  }
}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, ${imports}],
  template: \`<a routerLink="/page">Page</a><router-outlet />${template}\`,
})
class App { ${fields} }

const routes = [{ path: 'page', component: Page }];
bootstrapApplication(App, {
  providers: [
    provideRouter(${routes ?? 'routes'}),
    provideHttpClient(),
    { provide: 'loader', useValue: loader },
    ${providers}
  ],
});`;
}

/** The scripts that the page names. A catalog's chunk is not among them. */
function initialScripts(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return [...new Set(read('index.html').match(/[\w-]+\.js\b/g))].map(read);
}

/** Builds the app with these additions for production, and gives its code and its gzipped size. */
export function bundle(additions, folder = scratchFolder('size')) {
  writeFiles(folder, {
    ...workspaceFiles(),
    ...USE_BUILT_PACKAGE,
    'main.ts': mainFile(additions),
    'i18n/en.json': { k: 'en' },
    'i18n/de.json': { k: 'de' },
  });
  ng(['build'], { cwd: folder, quiet: true });
  const scripts = initialScripts(join(folder, 'dist/browser'));
  return {
    code: scripts.join('\n'),
    bytes: scripts.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0),
  };
}
