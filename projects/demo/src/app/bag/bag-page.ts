import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
import { LocaleCurrencyPipe } from 'ngx-phrasebook/locale';
import { TranslateRich, TranslateTagDirective } from 'ngx-phrasebook/rich-text';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';
import { LANGUAGES } from '../i18n/languages';
import { Bag } from './bag';
import { GiftCard } from './gift-card';

/** A lazy route whose texts are a scope of their own. */
@Component({
  selector: 'app-bag-page',
  imports: [
    GiftCard,
    LanguageLinkPipe,
    LocaleCurrencyPipe,
    RouterLink,
    TranslatePipe,
    TranslateRich,
    TranslateTagDirective,
  ],
  templateUrl: './bag-page.html',
  styleUrl: './bag-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BagPage {
  protected readonly bag = inject(Bag);
  protected readonly languages = LANGUAGES;
  protected readonly cardLang = signal(inject(TranslateService).currentLang);
}
