import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectTranslations } from 'ngx-phrasebook';
import { texts } from './terms.translations';

/** Its texts stand beside it. The page is prerendered in each language. */
@Component({
  selector: 'app-terms',
  template: `
    <h1 class="section-head">{{ x('title') }}</h1>
    <p>{{ x('text') }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Terms {
  protected readonly x = injectTranslations(texts);
}
