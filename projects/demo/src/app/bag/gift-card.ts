import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslatePipe, providePinnedLanguage } from 'ngx-phrasebook';
import { findLanguage } from '../i18n/languages';

/** Stays in the recipient's language, whatever the page is in. */
@Component({
  selector: 'app-gift-card',
  imports: [TranslatePipe],
  providers: [providePinnedLanguage((): string => inject(GiftCard).lang())],
  host: { '[lang]': 'lang()', '[dir]': 'dir()' },
  template: `{{ 'bag.gift.text' | translate }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GiftCard {
  readonly lang = input.required<string>();
  protected readonly dir = computed(() => findLanguage(this.lang()).dir);
}
