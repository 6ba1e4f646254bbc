import { DOCUMENT, effect, inject } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { TranslateService } from 'ngx-phrasebook';
import { findLanguage } from './languages';

/** Keeps what no template reaches in step with the language: `<html lang dir>` and the title. */
export function syncDocument(): void {
  const i18n = inject(TranslateService);
  const html = inject(DOCUMENT).documentElement;
  const title = inject(Title);

  effect(() => {
    const { id, dir } = findLanguage(i18n.lang());
    html.lang = id;
    html.dir = dir;
    if (i18n.hasTranslationKey('shop.title')) title.setTitle(i18n.instant('shop.title'));
  });
}
