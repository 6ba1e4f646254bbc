import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import type { TranslateLoader, TranslateLoaderContext, TranslationObject } from 'ngx-phrasebook';
import { TranslateHttpLoader } from 'ngx-phrasebook/http';
import { EMPTY, type Observable, catchError, startWith, tap } from 'rxjs';
import { readSaved, save } from './saved-catalogs';

/** Shows the catalog from the last visit at once, then the server's when it arrives. */
@Injectable()
export class CachingLoader implements TranslateLoader<TranslationObject> {
  private readonly files = new TranslateHttpLoader(inject(HttpClient), 'i18n/');

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<TranslationObject> {
    // Each scope has a catalog of its own, so the context goes into the name and the request.
    const name = context?.scope ? `${context.scope}/${lang}` : lang;
    const saved = readSaved(name);
    const fresh = this.files
      .getTranslation(lang, context)
      .pipe(tap((catalog) => save(name, catalog)));
    if (!saved) return fresh;

    return fresh.pipe(
      // Yesterday's texts are better than an error.
      catchError(() => EMPTY),
      startWith(saved),
    );
  }
}
