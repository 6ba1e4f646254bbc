import { DOCUMENT, effect, inject } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';
import { findLanguage } from './languages';

/** Keeps what no template reaches in step with the language: `<html lang dir>`. */
export function syncDocument(): void {
  const i18n = inject(TranslateService);
  const html = inject(DOCUMENT).documentElement;

  effect(() => {
    const { id, dir } = findLanguage(i18n.lang());
    html.lang = id;
    html.dir = dir;
  });
}
