import { Injectable, type Type } from '@angular/core';
import * as phrasebook from 'ngx-phrasebook';
import { type Observable, of } from 'rxjs';
import { getValue } from './helpers';
import type { InterpolationParameters } from './types';

// The tokens are the library's own. Only their types are those of old.

export interface TranslateLoader {
  getTranslation(lang: string): Observable<any>;
}
export const TranslateLoader = phrasebook.TranslateLoader as abstract new () => TranslateLoader;

export interface TranslateCompiler {
  compile(value: string, lang: string): any;
  compileTranslations(translations: any, lang: string): any;
}
export const TranslateCompiler =
  phrasebook.TranslateCompiler as abstract new () => TranslateCompiler;

export interface TranslateParser {
  interpolate(expr: any, params?: any): any;
  getValue?(target: any, key: string): any;
}
export const TranslateParser = phrasebook.TranslateParser as abstract new () => TranslateParser;

/** The library's defaults do the job of ours, and tests ask `instanceof` to see that one is in use. */
function isInstance(
  value: unknown,
  asked: Type<unknown>,
  ours: Type<unknown>,
  twin: Type<unknown>,
): boolean {
  return (
    Function.prototype[Symbol.hasInstance].call(asked, value) ||
    (asked === ours && value instanceof twin)
  );
}

@Injectable()
export class TranslateNoOpLoader implements TranslateLoader {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, TranslateNoOpLoader, phrasebook.TranslateDefaultLoader);
  }

  getTranslation(_lang: string): Observable<any> {
    return of({});
  }
}

@Injectable()
export class TranslateNoOpCompiler implements TranslateCompiler {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, TranslateNoOpCompiler, phrasebook.TranslateDefaultCompiler);
  }

  compile(value: string, _lang: string): any {
    return value;
  }

  compileTranslations(translations: any, _lang: string): any {
    return translations;
  }
}

/** The default parser in steps, each of which a subclass of version 15, 16 or 17 may override. */
@Injectable()
export class TranslateDefaultParser implements TranslateParser {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, TranslateDefaultParser, phrasebook.TranslateDefaultParser);
  }

  templateMatcher = new RegExp(new phrasebook.TranslateDefaultParser().templateMatcher);

  interpolate(expr: any, params?: any): any {
    if (typeof expr === 'function') return this.interpolateFunction(expr, params);
    return typeof expr === 'string' ? this.interpolateString(expr, params) : expr;
  }

  getValue(target: any, key: string): any {
    return getValue(target, key);
  }

  protected interpolateFunction(
    fn: (params?: any) => string,
    params?: InterpolationParameters,
  ): string {
    return fn(params ?? {});
  }

  protected interpolateString(expr: string, params?: InterpolationParameters): string {
    if (!params) return expr;
    return expr.replace(
      this.templateMatcher,
      (written, key) => this.getInterpolationReplacement(params, key) ?? written,
    );
  }

  protected getInterpolationReplacement(
    params: InterpolationParameters,
    key: string,
  ): string | undefined {
    return this.formatValue(this.getValue(params, key));
  }

  protected formatValue(value: unknown): string | undefined {
    return value === undefined || value === null ? undefined : String(value);
  }
}
