import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TranslatePipe } from 'ngx-phrasebook';

/** Prerendered in each language. */
@Component({
  selector: 'app-terms',
  imports: [TranslatePipe],
  template: `
    <h1 class="section-head">{{ 'terms.title' | translate }}</h1>
    <p>{{ 'terms.text' | translate }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Terms {}
