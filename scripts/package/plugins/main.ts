// An app written for ngx-translate. It is built against the real package, and then against ours.
import { HttpBackend, HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  Pipe,
  type PipeTransform,
  type Provider,
  importProvidersFrom,
  inject,
  provideZoneChangeDetection,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ModuleTranslateLoader } from '@larscom/ngx-translate-module-loader';
import {
  type LangChangeEvent,
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
  TranslateCompiler,
  TranslateDefaultParser,
  TranslateLoader,
  TranslateModule,
  TranslateParser,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';
import { MultiTranslateHttpLoader } from 'ngx-translate-multi-http-loader';
import { LoudService, httpLoader } from './version';

@Injectable()
class QuotingParser extends TranslateDefaultParser {
  override templateMatcher = /{{\s*(\w+)\s*}}/g;

  override interpolate(expr: any, params?: any): any {
    const text = super.interpolate(expr, params);
    return text && `“${text}”`;
  }
}

class Handler implements MissingTranslationHandler {
  handle({ key, translateService }: MissingTranslationHandlerParams): string {
    return `${translateService.currentLang}:${key}`;
  }
}

@Pipe({ name: 'starred', pure: false })
class StarredPipe extends TranslatePipe implements PipeTransform {
  override transform(query: string, ...args: any[]): any {
    return `*${super.transform(query, ...args)}`;
  }
}

@Component({
  selector: 'app-root',
  imports: [StarredPipe, TranslateModule],
  template: `
    <p>{{ 'hi' | translate: '{name: "Ada"}' }}</p>
    <p>{{ 'files' | translate: { n: 2 } }}</p>
    <p>{{ 'extra' | starred }}</p>
    <p>{{ 'CART.title' | translate }}</p>
    <p translate="form.title"></p>
    <p>{{ group() }} {{ changes }}</p>
    <button type="button" (click)="i18n.use('de')">Deutsch</button>
  `,
  changeDetection: ChangeDetectionStrategy.Default,
})
class App {
  changes = '';

  // eslint-disable-next-line @angular-eslint/prefer-inject -- as old apps have it
  constructor(public i18n: TranslateService) {
    i18n.onLangChange.subscribe((event: LangChangeEvent) => (this.changes += event.lang));
    i18n.setDefaultLang('en');
    i18n.use('en');
  }

  group(): string {
    return this.i18n.instant('form').title;
  }
}

const multi = (): TranslateLoader =>
  new MultiTranslateHttpLoader(inject(HttpBackend), ['i18n/', 'more/']);
const modules = [{ baseTranslateUrl: 'i18n' }, { baseTranslateUrl: 'i18n', moduleName: 'cart' }];

const CASES: Record<
  string,
  { loader?: Provider; compiler?: Provider; parser?: Provider; service?: Provider }
> = {
  http: {},
  messageformat: {
    compiler: { provide: TranslateCompiler, useClass: TranslateMessageFormatCompiler },
  },
  multi: { loader: { provide: TranslateLoader, useFactory: multi } },
  modules: {
    loader: {
      provide: TranslateLoader,
      useFactory: () => new ModuleTranslateLoader(inject(HttpClient), { modules }),
    },
  },
  subclasses: {
    parser: { provide: TranslateParser, useClass: QuotingParser },
    service: { provide: TranslateService, useClass: LoudService },
  },
};

const { service = [], ...plugins } = CASES[location.search.slice(1) || 'http'];
const missingTranslationHandler = { provide: MissingTranslationHandler, useClass: Handler };
void bootstrapApplication(App, {
  providers: [
    provideZoneChangeDetection(),
    importProvidersFrom(
      TranslateModule.forRoot({ loader: httpLoader, missingTranslationHandler, ...plugins }),
    ),
    service,
  ],
});
