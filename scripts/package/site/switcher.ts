import { Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';

@Component({
  selector: 'app-switcher',
  imports: [LanguageLinkPipe, RouterLink],
  template: `
    @for (lang of langs; track lang) {
      <a [routerLink]="router.url | languageLink: lang" [attr.hreflang]="lang">{{ lang }}</a>
    }
  `,
})
export class Switcher {
  protected readonly router = inject(Router);
  protected readonly langs = inject(TranslateService).getLangs();
}
