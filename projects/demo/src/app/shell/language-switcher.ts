import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
import { LANGUAGES } from '../i18n/languages';

/** `use()` needs no subscriber: a failure also shows in `loadError()`. */
@Component({
  selector: 'app-language-switcher',
  imports: [TranslatePipe],
  templateUrl: './language-switcher.html',
  styleUrl: './language-switcher.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LanguageSwitcher {
  protected readonly i18n = inject(TranslateService);
  protected readonly languages = LANGUAGES;
}
