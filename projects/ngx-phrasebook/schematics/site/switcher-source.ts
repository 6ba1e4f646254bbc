export const SWITCHER = 'LanguageSwitcher';

export function switcherSource(selector: string): string {
  return `import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';

/** A language's tag, and its name in that language. */
function describe(id: string): { id: string; tag: string; name: string } {
  const tag = id.replace(/_/g, '-');
  try {
    return { id, tag, name: new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? id };
  } catch {
    // The id is no language tag.
    return { id, tag, name: id };
  }
}

/** Links to the page that is shown, in each language. */
@Component({
  selector: '${selector}',
  imports: [LanguageLinkPipe, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: \`
    <nav>
      @for (lang of langs; track lang.id) {
        <a
          [routerLink]="router.url | languageLink: lang.id"
          [attr.hreflang]="lang.tag"
          [attr.lang]="lang.tag"
          [attr.aria-current]="lang.id === i18n.lang() ? 'page' : null"
          >{{ lang.name }}</a
        >
      }
    </nav>
  \`,
  styles: \`
    nav {
      display: flex;
      flex-wrap: wrap;
      gap: 1em;
    }
    [aria-current] {
      font-weight: bold;
    }
  \`,
})
export class ${SWITCHER} {
  protected readonly router = inject(Router);
  protected readonly i18n = inject(TranslateService);
  protected readonly langs = this.i18n.getLangs().map(describe);
}
`;
}
