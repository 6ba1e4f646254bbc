import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { TranslatePipe, direction, providePinnedLanguage } from 'ngx-phrasebook';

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
  protected readonly dir = direction();
}
