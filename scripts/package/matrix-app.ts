// The root component of each app in the matrix. It uses every kind of declarable that is published.
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { TranslatePipe as OldPipe } from '@ngx-translate/core';
import {
  TranslateBlockDirective,
  TranslateDirective,
  TranslateService,
  defineTranslations,
  injectTranslations,
} from 'ngx-phrasebook';
import { LocaleNumberPipe } from 'ngx-phrasebook/locale';
import { TranslateRich, TranslateTagDirective } from 'ngx-phrasebook/rich-text';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';
import { Home } from './home';

const texts = defineTranslations('app', { files: '{n, plural, one {# file} other {# files}}' });

@Component({
  selector: 'app-root',
  imports: [
    LanguageLinkPipe,
    LocaleNumberPipe,
    OldPipe,
    RouterLink,
    RouterOutlet,
    TranslateBlockDirective,
    TranslateDirective,
    TranslateRich,
    TranslateTagDirective,
  ],
  template: `
    <p>{{ 'hello' | translate: '{name: "Old"}' }}</p>
    <p translate="title"></p>
    <p *translateBlock="let t">
      {{ t('title') }} {{ x('files', { n: 2 }) }} {{ 1.5 | localeNumber }}
    </p>
    @if (true) {
      <p>
        <translate-rich key="link"
          ><a *translateTag="'a'; let text" [routerLink]="'/' | languageLink">{{
            text
          }}</a></translate-rich
        >
      </p>
    }
    <router-outlet />
    <!-- phrasebook-ignore -->
    <button type="button" (click)="i18n.use('de')">Deutsch</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  static readonly routes = [{ path: '', component: Home, title: 'title' }];
  protected readonly i18n = inject(TranslateService);
  protected readonly x = injectTranslations(texts);
}
