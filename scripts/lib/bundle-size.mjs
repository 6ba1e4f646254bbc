import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildScratchApp } from './scratch-app.mjs';
import { ROOT } from './workspace.mjs';

/** Without the checkout's path aliases, an app gets dist/, as a user's would. */
export const USE_BUILT_PACKAGE = {
  'tsconfig.json': {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { paths: {} },
    include: ['*.ts'],
  },
};

/** Builds a one-component app for production, and gives its code and its gzipped size. */
export function bundle({
  head = '',
  imports = '',
  template = '{{ text }}',
  fields = `text = 'k';`,
  providers = '',
}) {
  const main = `import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { of } from 'rxjs';
${head}
const loader = { getTranslation: (lang: string) => of({ k: lang }) };
@Component({ selector: 'app-root', imports: [${imports}], template: \`${template}\` })
class App { ${fields} }
bootstrapApplication(App, { providers: [{ provide: 'loader', useValue: loader }, ${providers}] });`;
  const code = readFileSync(
    join(buildScratchApp('size', { 'main.ts': main, ...USE_BUILT_PACKAGE }), 'main.js'),
    'utf8',
  );
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

/** The provider, the service and the pipe of a library with the classic API. */
export function classicApp(library, features = '') {
  return {
    head: `import { TranslateLoader, TranslatePipe, TranslateService, provideTranslateService } from '${library}';`,
    imports: 'TranslatePipe',
    template: `{{ 'k' | translate }}`,
    fields: `used = inject(TranslateService).use('en');`,
    providers: `provideTranslateService({ loader: { provide: TranslateLoader, useValue: loader } }${features && `, ${features}`})`,
  };
}

const TRANSLOCO = {
  head: `import { TRANSLOCO_LOADER, TranslocoPipe, TranslocoService, provideTransloco } from '@jsverse/transloco';`,
  imports: 'TranslocoPipe',
  template: `{{ 'k' | transloco }}`,
  fields: `used = inject(TranslocoService).setActiveLang('en');`,
  providers: `provideTransloco({ config: {} }), { provide: TRANSLOCO_LOADER, useValue: loader }`,
};

/** The gzipped bytes that each library adds to the same app. */
export function measureSizes() {
  const floor = bundle({}).bytes;
  const apps = {
    phrasebook: classicApp('ngx-phrasebook'),
    ...Object.fromEntries(
      [16, 17, 18].map((major) => [`ngx-translate ${major}`, classicApp(`ngx-translate-${major}`)]),
    ),
    'Transloco 8': TRANSLOCO,
  };
  return Object.fromEntries(
    Object.entries(apps).map(([name, app]) => [name, bundle(app).bytes - floor]),
  );
}
