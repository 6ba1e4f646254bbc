import { join } from 'node:path';
import { run } from '../lib/commands.mjs';
import { entryPoints } from '../lib/packages.mjs';
import { writeFiles } from '../lib/scratch-app.mjs';
import { installInto } from './new-app.mjs';

const TOOLS = ['jest@30', 'jest-environment-jsdom@30', 'jest-preset-angular@17', '@types/jest@30'];

const SPEC = `import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslatePipe } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';

@Component({ imports: [TranslatePipe], template: "{{ 'files' | translate: { n: 2 } }}" })
class Files {}

it('shows a plural', () => {
  const en = { files: '{n, plural, one {# file} other {# files}}' };
  TestBed.configureTestingModule({
    providers: [provideTranslateTesting({ translations: { en }, lang: 'en' }, withIcu())],
  });
  const fixture = TestBed.createComponent(Files);
  fixture.detectChanges();
  expect(fixture.nativeElement.textContent).toBe('2 files');
});`;

/** Runs specs in an app that has every peer, under jest-preset-angular's defaults. */
export function checkJest(folder, tarball) {
  const loads = entryPoints().map(
    ({ name }, n) => `import * as e${n} from '${name}';
it('loads ${name}', () => expect(Object.keys(e${n})).not.toEqual([]));`,
  );
  writeFiles(folder, {
    'jest.config.json': { preset: 'jest-preset-angular', setupFilesAfterEnv: ['./setup-jest.ts'] },
    'setup-jest.ts': `import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
setupZonelessTestEnv();`,
    'tsconfig.spec.json': {
      extends: './tsconfig.json',
      compilerOptions: { types: ['jest'], isolatedModules: true },
      files: ['setup-jest.ts'],
      include: ['*.spec.ts'],
    },
    'plural.spec.ts': SPEC,
    'entries.spec.ts': loads.join('\n'),
  });
  installInto(folder, tarball, ...TOOLS);
  run(process.execPath, [join(folder, 'node_modules/jest/bin/jest.js'), '--no-cache'], {
    cwd: folder,
    quiet: true,
  });
  console.log("Under Jest's defaults, every entry point loads and a plural shows.");
}
