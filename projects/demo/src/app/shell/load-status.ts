import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
import { findLanguage } from '../i18n/languages';

/** Says that a catalog is on its way, or that it did not come. */
@Component({
  selector: 'app-load-status',
  imports: [TranslatePipe],
  templateUrl: './load-status.html',
  styleUrl: './load-status.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadStatus {
  protected readonly i18n = inject(TranslateService);
  protected readonly failed = computed(() => {
    const error = this.i18n.loadError();
    return error && findLanguage(error.lang);
  });
}
