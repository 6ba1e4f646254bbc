import {
  Component,
  EnvironmentInjector,
  createEnvironmentInjector,
  importProvidersFrom,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { of } from 'rxjs';
import { type ClassicService, LIBRARIES } from '../libraries';
import type { Bench, Pin } from './pin';

const loaderOf = ({ library }: Bench, file: object) => ({
  provide: LIBRARIES[library].TranslateLoader,
  useValue: { getTranslation: () => of(file) },
});

/** Shows a template. The result checks it again and gives its text. */
function show(bench: Bench, template: string, host?: object): () => string {
  const { provideTranslateService, TranslateModule, TranslateService } = LIBRARIES[bench.library];
  let calls = 0;
  const loader = loaderOf(bench, {
    count: () => `${++calls}`,
    no: 'Nope',
    'no-thanks': 'No thanks',
  });
  TestBed.configureTestingModule({ providers: [provideTranslateService({ loader })] });
  (TestBed.inject(TranslateService) as ClassicService).use('en');
  // The host attribute keeps the generated component ids apart.
  const attributes = { 'data-library': `${bench.library}` };
  const fixture = TestBed.createComponent(
    Component({ template, host: attributes, imports: [TranslateModule] })(
      class {
        host = host;
      },
    ),
  );
  const text = () => {
    fixture.changeDetectorRef.markForCheck();
    fixture.detectChanges();
    return fixture.nativeElement.textContent;
  };
  text();
  return text;
}

export const TEMPLATE_PINS = {
  'pure pipe': {
    title: 'translates again for a new params object, even an equal one',
    run(bench) {
      const host = { params: {} };
      const text = show(bench, `{{ 'count' | translate: host.params }}`, host);
      const before = text();
      host.params = {};
      return text() !== before;
    },
    ours: true,
    peers: false,
  },

  'keyed element': {
    title: 'shows the text of a keyed element once',
    run(bench) {
      return show(bench, '<p translate="no-thanks">draft</p>')();
    },
    ours: 'No thanks',
    peers: 'No thanksNo thanks',
  },

  'translate="no"': {
    title: "leaves HTML's own translate attribute alone",
    run(bench) {
      return show(bench, '<b translate="no">Acme</b>')();
    },
    ours: 'Acme',
    peers: 'NopeNope',
  },

  'child loader': {
    title: "lets a child with a loader read its own catalog, then its parent's",
    run(bench) {
      const { TranslateModule, TranslateService } = LIBRARIES[bench.library];
      show(bench, '');
      const child = TranslateModule.forChild({ loader: loaderOf(bench, { own: 'Own' }) });
      const injector = createEnvironmentInjector(
        [importProvidersFrom(child)],
        TestBed.inject(EnvironmentInjector),
      );
      return (injector.get(TranslateService) as ClassicService).instant(['own', 'no']);
    },
    ours: { own: 'Own', no: 'Nope' },
    peers: { own: 'own', no: 'Nope' },
  },
} satisfies Record<string, Pin>;
