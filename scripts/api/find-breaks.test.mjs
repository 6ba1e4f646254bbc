// Each case edits the released reports, as a change to the library would.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../lib/workspace.mjs';
import { findBreaks, readReports } from './find-breaks.mjs';

const released = readReports(join(ROOT, 'api/released/0.1.0'));

function breaksAfter(name, edits) {
  const built = edits.reduce((report, [from, to]) => {
    const edited = report.replace(from, to);
    assert.notEqual(edited, report, `${name} has no ${from}`);
    return edited;
  }, released[name]);
  return findBreaks({ [name]: released[name] }, { [name]: built });
}

/** Each row is a name, the text before and after, and the start of the message. */
const BREAKS = [
  ['a lost export', 'export function withKeyReferences', 'function withKeyReferences', 'withKeyReferences is no longer exported'],
  ['a lost type', 'export type SourceText', 'type SourceText', 'SourceText is no longer exported'],
  ['a lost method', 'whenReady(): Promise<void>;', '', 'TranslateService.whenReady is gone'],
  ['a lost static method', /static getBrowserLang.*/, '', 'TranslateService.getBrowserLang is gone'],
  ['a method made protected', 'getLangs()', 'protected getLangs()', 'TranslateService.getLangs is now protected'],
  ['a lost setter', 'set defaultLang(lang: string);', '', 'TranslateService.defaultLang is now read-only'],
  ['a narrowed setter', 'currentLang(lang: string)', 'currentLang(lang: "en")', 'TranslateService.currentLang is "en"'],
  ['a lost overload for lists', /instant<K extends TranslationKey>\(keys.*/, '', 'TranslateService.instant()'],
  ['a lost overload for groups', /getAsync<T>.*/, '', 'TranslateService.getAsync() refuses'],
  ['a lost overload of a pipe', /transform<K extends TranslationKey>\(key: K \| null,.*/, '', 'TranslatePipe.transform() may now give'],
  ['a lost optional field', 'retry?: number;', '', 'TranslateConfig.retry is gone'],
  ['a lost field of a nested option', 'readonly alias?: string;', '', 'provideChildTranslateService(argument 1).scope.alias is gone'],
  ['a narrowed option', "'localStorage' | 'cookie'", "'cookie'", 'withPersistence(argument 1).storage no longer takes'],
  ['a narrowed alias', "'ignore' | 'warn'", "'warn'", 'provideMissingKeyReporter(argument 1).fallback no longer takes'],
  ['a lost last parameter', ', merge?: boolean', '', 'TranslateService.setTranslation() has lost argument 3'],
  ['a lost rest parameter', /(forRoot.*)\.\.\.features: TranslateFeature\[\]/, '$1feature?: TranslateFeature', 'TranslateModule.forRoot() has lost its rest'],
  ['a narrowed parameter of a method', 'addLangs(langs: readonly ', 'addLangs(langs: ', 'TranslateService.addLangs(argument 1) is string[]'],
  ['a narrowed generic parameter', 'stream<K extends TranslationKey>(keys: readonly ', 'stream<K extends TranslationKey>(keys: ', 'TranslateService.stream()'],
  ['a call lost only with declared keys', 'function _<const T extends TranslationKey |', 'function _<const T extends Exclude<TranslationKey, DynamicKey> |', '_() refuses'],
  ['a new required parameter', 'resetLang(lang: string', '$&, hard: boolean', 'TranslateService.resetLang() now requires argument 2'],
  ['a new constructor parameter', 'constructor(catalogs: TranslateCatalogs', '$&, base: string', 'TranslateCatalogLoader() now requires argument 2'],
  ['a widened result', 'getCurrentLang(): string', '$& | null', 'TranslateService.getCurrentLang() may now give'],
  ['a result made any', 'getDefaultLang(): string', 'getDefaultLang(): any', 'TranslateService.getDefaultLang() is any'],
  ['a widened signal', 'isLoading: Signal<boolean', '$& | null', 'TranslateService.isLoading() may now give'],
  ['a widened generic result', /(function translate<K.*A\): Signal<string)/, '$1 | null', 'translate()() may now give'],
  ['a new kind of event', "'loadStarted' |", "$& 'loadPaused' |", 'TranslateService.events$.type may now give'],
  ['a lost type guard', 'asserts value is TranslationObject', 'void', 'assertCatalog() is no longer a type guard'],
  ['a new required option', 'interface DebugOptions {', '$& level: number;', 'withDebug(argument 1).level is new and required'],
  ['an option made required', 'queryParam?:', 'queryParam:', 'withLanguageDetection(argument 1).queryParam is now required'],
  ['a new member to implement', /class Translate(Default)?Parser .*/g, '$& reset(): void;', 'TranslateParser.reset is new and required'],
  ['a wider argument for a plug-in', 'abstract compile(value: string', '$& | null', 'TranslateCompiler.compile(argument 1) may now give'],
  ['a lost argument of a callback', ', usual: readonly string[]', '', 'withFallbackStrategy(argument 1)() has lost argument 2'],
  ['a narrowed generic type', 'T extends string ? string | (', 'T extends string ? (', 'CatalogLike no longer takes string'],
  ['a changed selector', '"[translate]"', '"[translated]"', 'TranslateDirective has lost its selector "[translate]"'],
  ['a renamed input', '"alias": "translateParams"', '"alias": "params"', 'TranslateDirective has lost its input "translateParams"'],
  ['an input made required', '"translateBlockLang"; "required": false', '"translateBlockLang"; "required": true', 'TranslateBlockDirective now requires its input'],
  ['a narrowed input', 'InputSignal<TranslateScope |', 'InputSignal<string |', 'TranslateBlockDirective.translateBlockScope no longer takes'],
  ['a renamed pipe', '"translatePure"', '"pure"', 'TranslatePurePipe has lost its pipe name'],
  ['a pipe that left the module', ', typeof DynamicKeyPipe]>', ']>', 'TranslateModule has lost its export DynamicKeyPipe'],
];

const GAINS = [
  ['a new export', '// (No @package', 'export function withMore(): TranslateFeature;\n$&'],
  ['a new optional parameter', 'use(lang: string', '$&, force?: boolean'],
  ['a new optional field', 'retry?: number;', '$& trackInstant?: boolean;'],
  ['a new member of the service', 'whenReady(): Promise<void>;', '$& readonly ready: Signal<boolean>;'],
  ['a new member of a directive', 'ngOnInit(): void;', '$& ngDoCheck(): void;'],
  ['a new field in what a plug-in is given', 'interface MessageFormatContext {', '$& readonly scope: string;'],
  ['a new argument for a callback', 'usual: readonly string[]', '$&, error: Error'],
  ['a new optional member of a plug-in', 'abstract class TranslateParser {', '$& reset?(): void;'],
  ['a widened parameter', 'resetLang(lang: string', '$& | readonly string[]'],
  ['a widened option', 'timeout?: number', '$& | { total: number }'],
  ['a widened alias', "'ignore' | 'warn'", "$& | 'error'"],
  ['a widened input', 'translateParams: InputSignal<Params', '$& | string'],
  ['a narrowed result', 'getFallbackLang(): string | null', 'getFallbackLang(): string'],
  ['a further selector', '"[translate]"', '"[translate], [ngx-translate]"'],
  ['a renamed private type', /\bLooseArgs\b/g, 'AnyArgs'],
  ['an optional parameter split into overloads', /hasTranslationKey.*/, 'hasTranslationKey(key: string): boolean; hasTranslationKey(key: string, lang: string | undefined): boolean;'],
  ['a function made generic', /function matchLang.*/, 'function matchLang<L extends string>(lang: string, known: readonly L[]): L | undefined;'],
  ['a type parameter dropped', /instant<K extends TranslationKey, A.*/, 'instant<Key extends TranslationKey>(key: Key, ...rest: TranslationArgs<Key>): string;'],
  ['overloads merged into a conditional type', /(transform<K extends TranslationKey>\(key: K[^,]*, \.\.\.rest.*\s+\/\/.*\s+){4}/, 'transform<K extends TranslationKey | null | undefined>(key: K, ...rest: TranslationArgs<NonNullable<K>>): K extends string ? string : K;\n'],
];

// Compiling is the cost, so the edits, which do not overlap, share a build.
describe('a build that breaks the released API', () => {
  const edits = BREAKS.map(([, from, to]) => [from, to]);
  const breaks = breaksAfter('ngx-phrasebook', edits);

  for (const [name, , , message] of BREAKS) {
    it(`is refused for ${name}`, () => {
      const isReported = breaks.some((each) => each.startsWith(`ngx-phrasebook: ${message}`));
      assert.ok(isReported, `"${message}" is not among:\n${breaks.join('\n')}`);
    });
  }

  it('is refused for a lost entry point', () => {
    assert.deepEqual(findBreaks({ icu: released['ngx-phrasebook-icu'] }, {}), [
      'icu: the entry point is gone',
    ]);
  });

  it('is refused when a type in its report does not resolve', () => {
    const edit = ['withIcu(): TranslateFeature', 'withIcu(): Unknown'];
    assert.throws(() => breaksAfter('ngx-phrasebook-icu', [edit]), /does not compile/);
  });
});

describe('a build that keeps the released API', () => {
  it('passes unchanged, and with a new entry point', () => {
    const built = { ...released, more: released['ngx-phrasebook-icu'] };
    assert.deepEqual(findBreaks(released, built), []);
  });

  it(`passes with ${GAINS.map(([name]) => name).join(', ')}`, () => {
    const edits = GAINS.map(([, from, to]) => [from, to]);
    assert.deepEqual(breaksAfter('ngx-phrasebook', edits), []);
  });

  it('passes with a pipe that takes more, and gives more only for that', () => {
    const edit = [
      /transform\(link.*/,
      'transform<L extends string | readonly unknown[] | null>(link: L, lang?: string | null): L extends null ? null : string | unknown[];',
    ];
    assert.deepEqual(breaksAfter('ngx-phrasebook-router', [edit]), []);
  });
});
