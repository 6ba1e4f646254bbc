import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';
import { LanguageSwitcher } from './language-switcher';
import { LoadStatus } from './load-status';

/** The frame around every page. */
@Component({
  selector: 'app-shell',
  imports: [
    LanguageLinkPipe,
    LanguageSwitcher,
    LoadStatus,
    RouterLink,
    RouterOutlet,
    TranslatePipe,
  ],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly i18n = inject(TranslateService);

  /** Without any catalog the page would be empty boxes or, after a failure, bare keys. */
  protected readonly hasTexts = computed(() => this.i18n.hasTranslationKey('shop.name'));
}
