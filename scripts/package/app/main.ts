import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  TranslateDirective,
  TranslatePipe,
  TranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';

@Component({
  selector: 'app-root',
  imports: [TranslateDirective, TranslatePipe],
  template: `
    <h1>{{ 'hello' | translate: { name: 'Ada' } }}</h1>
    <p translate="bye"></p>
    <button type="button" (click)="i18n.use('de')">Deutsch</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly i18n = inject(TranslateService);
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
void bootstrapApplication(App, { providers: [provideTranslateService({ lang: 'en', loader })] });
