import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN, callOf, fieldsOf } from './code-edit';
import { type Migration, targets } from './migration';
import { ADVICE, RENAMED, convertMember, convertNamed, doubtInTemplate } from './transloco-members';
import { convertLoader, convertRoot, convertScopes, convertTesting } from './transloco-providers';
import { convertElement, convertExpression } from './transloco-templates';

const TARGETS = new Map([
  ...targets(
    MAIN,
    `
    TranslocoService:TranslateService TranslocoPipe:TranslatePipe TranslocoModule:TranslateModule TranslocoDirective:TranslateModule
    TranslocoLoader:TranslateLoader TRANSLOCO_LOADER:TranslateLoader TranslocoTestingModule:TranslateModule translateSignal:translate
    provideTranslocoLoader:provideTranslateLoader provideTranslocoLang:providePinnedLanguage`,
  ),
  // It was that loose.
  ...targets(undefined, 'Translation:Record<string,any>'),
]);

const INTERNAL =
  /^_(handleMissingKey|isLangScoped|loadDependencies|completeScopeWithLang|setScopeAlias)$/;

/** What to use in place of an export that is not converted. */
const SUCCESSORS: readonly (readonly [RegExp, string])[] = [
  [/^translate(Object)?$/, "the service's instant()"],
  [/^translateObjectSignal$/, 'translate<T>() from ngx-phrasebook'],
  [/^getBrowser(Culture)?Lang$/, 'the static method of TranslateService that has this name'],
  [/^TestingLoader$|TestingOptions$/, 'provideTranslateTesting from ngx-phrasebook/testing'],
  [/Missing_?Handler/i, 'a MissingTranslationHandler'],
  [/Transpiler/i, 'a TranslateParser'],
  [/Interceptor/i, 'a TranslateCompiler, or withLoadInterceptor()'],
  [/Fallback_?Strategy/i, 'withFallbackStrategy()'],
  [/LoadingTpl|LOADING_TEMPLATE/, 'provideTranslateLoadingComponent()'],
  [/^TRANSLOCO_LANG$/, 'providePinnedLanguage()'],
  [/^TRANSLOCO_CONFIG$|ranslocoConfig$/, 'the configuration of provideTranslateService()'],
  [/^TranslocoEvents$|^(Loaded|Failed)Event$/, 'TranslationLoadEvent'],
  [/PersistLang/, 'withPersistence()'],
  [/PreloadLangs/, 'withPreload()'],
];

/** The checker cannot follow the service behind another token. */
function noteOtherToken(use: TS.Identifier, code: CodeEdit): void {
  const fields = fieldsOf(use.parent.parent);
  const token = fields?.get('provide');
  const isValue = fields?.get('useExisting') === use || fields?.get('useClass') === use;
  if (token && isValue && !code.types.isService(token))
    code.note(
      use,
      `${token.getText()} now gives our service, whose translate() returns a signal. Rename the members that are used through it.`,
    );
}

/** Takes the texts of the workspace's files. */
export function fromTransloco(texts: readonly string[]): Migration {
  const hasIcu = texts.some((text) => text.includes('provideTranslocoMessageformat('));
  const isSetUp = texts.some((text) => /\bprovideTranslateService\(/.test(text));
  const convertUse = (name: string, use: TS.Identifier, code: CodeEdit): void => {
    const call = callOf(use);
    const provider = use.parent.parent;
    const scope = name === 'TRANSLOCO_SCOPE' ? fieldsOf(provider)?.get('useValue') : undefined;
    const successor = SUCCESSORS.find(([names]) => names.test(name))?.[1];
    if (name === 'provideTransloco' && isSetUp)
      code.note(
        use,
        'The workspace calls provideTranslateService already. Keep one call for each app.',
      );
    if (successor) code.keep(use, `In place of ${name}, use ${successor}.`);
    else if (name === 'TranslocoService') noteOtherToken(use, code);
    else if (name === 'TranslocoTestingModule' && ts.isPropertyAccessExpression(use.parent)) {
      const forRoot = callOf(use.parent);
      if (!forRoot || !convertTesting(forRoot, code, hasIcu))
        code.keep(
          use,
          'These options are put together in code. Use provideTranslateTesting({ translations, lang }) from ngx-phrasebook/testing, and import TranslateModule.',
        );
    } else if (name === 'translateSignal' && call && call.arguments.length > 2) {
      code.keep(use, 'Use translate() from ngx-phrasebook, with the scope before the key.');
    } else if (name === 'provideTransloco' && !(call && convertRoot(call, code, hasIcu))) {
      code.keep(
        use,
        'Write this configuration for provideTranslateService; the migration guide has a table.',
      );
    } else if (name === 'provideTranslocoScope' && call) convertScopes(call, call.arguments, code);
    else if (scope)
      convertScopes(provider, ts.isArrayLiteralExpression(scope) ? scope.elements : [scope], code);
    else if (
      name === 'provideTranslocoMessageformat' &&
      call &&
      ts.isArrayLiteralExpression(call.parent)
    )
      code.remove(call);
    else if (
      name === 'TranslocoLoader' &&
      ts.isHeritageClause(provider) &&
      ts.isClassLike(provider.parent)
    )
      convertLoader(provider.parent, code);
  };
  return {
    packages: /^@(jsverse|ngneat)\/transloco(-[\w-]+)?$/,
    service: 'TranslocoService',
    targetOf: (name, module) => (module.endsWith('/transloco') ? TARGETS.get(name) : undefined),
    convertUse,
    members: [...RENAMED.keys(), ...ADVICE.keys()],
    markup:
      /(?<!\|)\|\s*transloco\w*(?![\w.(])|\*transloco\b|(?<=\s)\[?transloco\w*]?=(?=\\?["'])/g,
    memberName: (name) => RENAMED.get(name) ?? (!ADVICE.has(name) && !INTERNAL.test(name) && name),
    explain: (name) => ADVICE.get(name),
    convertMember,
    convertNamed,
    doubtInTemplate,
    convertExpression,
    convertElement,
    advice: [
      'A switch now takes effect once its catalog has loaded. Until then, getCurrentLang() gives the old language.',
      "A key is now the same everywhere: one for translateSignal in a scoped component needs its scope's prefix.",
    ],
  };
}
