import { ChangeDetectionStrategy, Component } from '@angular/core';
import * as transloco from '@jsverse/transloco';
import * as v16 from 'ngx-translate-16';
import * as v17 from 'ngx-translate-17';
import * as v18 from 'ngx-translate-18';
import { of } from 'rxjs';
import { type Contender, type Job, View } from './contender';

@Component({
  selector: 'app-ngx16',
  imports: [v16.TranslatePipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | translate: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Pipe16 extends View {}

@Component({
  selector: 'app-ngx17',
  imports: [v17.TranslatePipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | translate: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Pipe17 extends View {}

@Component({
  selector: 'app-ngx18',
  imports: [v18.TranslatePipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | translate: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Pipe18 extends View {}

@Component({
  selector: 'app-transloco-pipe',
  imports: [transloco.TranslocoPipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | transloco: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TranslocoPipeView extends View {}

@Component({
  selector: 'app-transloco-directive',
  imports: [transloco.TranslocoDirective],
  template: `<ng-container *transloco="let t">
    @for (row of rows; track $index) {
      <span>{{ t(row.key, row.params) }}</span>
    }
  </ng-container>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TranslocoDirectiveView extends View {}

function loader(provide: unknown, { catalogs }: Job): { provide: unknown; useValue: object } {
  return { provide, useValue: { getTranslation: (lang: string) => of(catalogs[lang]) } };
}

const translocoSetup: Omit<Contender, 'view'> = {
  providers: (job) => [
    transloco.TranslocoService,
    transloco.provideTransloco({
      config: { availableLangs: ['en', 'de'], reRenderOnLangChange: true, prodMode: true },
    }),
    loader(transloco.TRANSLOCO_LOADER, job),
  ],
  driver: (injector) => {
    const service = injector.get(transloco.TranslocoService);
    return {
      use: (lang) => service.setActiveLang(lang).load(lang).subscribe(),
      instant: (key, params) => service.translate(key, params),
    };
  },
};

export const PEERS: Record<string, Contender> = {
  'ngx-translate 16': {
    view: Pipe16,
    providers: (job) => [v16.provideTranslateService({ loader: loader(v16.TranslateLoader, job) })],
    driver: (injector) => injector.get(v16.TranslateService),
  },
  'ngx-translate 17': {
    view: Pipe17,
    providers: (job) => [v17.provideTranslateService({ loader: loader(v17.TranslateLoader, job) })],
    driver: (injector) => injector.get(v17.TranslateService),
  },
  'ngx-translate 18': {
    view: Pipe18,
    providers: (job) => [v18.provideTranslateService({ loader: loader(v18.TranslateLoader, job) })],
    driver: (injector) => injector.get(v18.TranslateService),
  },
  'Transloco 8 pipe': { view: TranslocoPipeView, ...translocoSetup },
  'Transloco 8 directive': { view: TranslocoDirectiveView, ...translocoSetup },
};
