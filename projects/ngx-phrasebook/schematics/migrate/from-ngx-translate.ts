import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN } from './code-edit';
import type { FileEdit } from './file-edit';
import { type Migration, targets } from './migration';
import { noteEffects } from './ngx-translate-effects';
import { convertHttpUse } from './ngx-translate-http';
import { convertResults } from './ngx-translate-results';

const TARGETS = new Map([
  ...targets(
    MAIN,
    `
    TranslateModule TranslateService TranslatePipe TranslateDirective TranslateBlockDirective TranslateBlockContext translate _
    TranslateLoader TranslateCompiler TranslateParser TranslateDefaultParser MissingTranslationHandler
    DefaultMissingTranslationHandler MissingTranslationHandlerParams TranslationObject
    provideTranslateService provideChildTranslateService provideTranslateLoader provideTranslateCompiler
    provideTranslateParser provideMissingTranslationHandler
    LangChangeEvent DefaultLangChangeEvent FallbackLangChangeEvent TranslationChangeEvent
    TranslateFakeLoader:TranslateDefaultLoader TranslateNoOpLoader:TranslateDefaultLoader
    TranslateFakeCompiler:TranslateDefaultCompiler TranslateNoOpCompiler:TranslateDefaultCompiler
    FakeMissingTranslationHandler:DefaultMissingTranslationHandler ITranslateService:TranslateService
    TranslateModuleConfig:TranslateConfig RootTranslateServiceConfig:TranslateConfig ChildTranslateServiceConfig:TranslateChildConfig
    InterpolateFunction:MessageFunction InterpolatableTranslationObject:TranslationObject
    StrictTranslation:TranslationValue mergeDeep:mergeCatalogs`,
  ),
  ...targets(
    `${MAIN}/http`,
    'TranslateHttpLoader TranslateHttpLoaderConfig provideTranslateHttpLoader provideTranslateMultiHttpLoader:provideTranslateHttpLoader',
  ),
  // These were that loose.
  ...targets(
    undefined,
    'Language:string Translation:any InterpolatableTranslation:any InterpolationParameters:Record<string,any>',
  ),
]);

const GONE =
  /^(store|missingTranslationHandler|getParsedResult|getParent|getRoot|getTranslations|getFallbackLangs|fallbackLangs|setCompiledTranslation|deleteLanguage|onTranslationRefresh)$/;

/** `compiler: …` in a configuration becomes `withIcu`, set to read every message as ICU too. */
function convertCompiler(use: TS.Identifier, code: CodeEdit): void {
  const property = ts.findAncestor(
    use,
    (node) => ts.isPropertyAssignment(node) && node.name.getText() === 'compiler',
  );
  const call = property?.parent.parent;
  const isPlain =
    ts.isCallExpression(use.parent) ||
    (ts.isPropertyAssignment(use.parent) && use.parent.name.getText() === 'useClass');
  if (
    !property ||
    !call ||
    !isPlain ||
    !ts.isCallExpression(call) ||
    call.arguments[0] !== property.parent
  ) {
    return code.keep(
      use,
      'Remove this compiler, and pass withIcu({ allMessages: true }) from ngx-phrasebook/icu after the configuration.',
    );
  }
  code.remove(property);
  code.insert(
    property.parent.end,
    `, ${code.use('withIcu', `${MAIN}/icu`)}({ allMessages: true })`,
  );
}

/** The service and the pipe inject what they need. */
function emptySuperCall(use: TS.Identifier, code: CodeEdit): void {
  const owner = use.parent.parent.parent;
  if (!ts.isHeritageClause(use.parent.parent) || !ts.isClassLike(owner)) return;
  for (const statement of owner.members.find(ts.isConstructorDeclaration)?.body?.statements ?? []) {
    const call = ts.isExpressionStatement(statement) && statement.expression;
    if (call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword)
      code.replace(call, 'super()');
  }
}

function convertUse(name: string, use: TS.Identifier, code: CodeEdit): void {
  if (/^TranslateMessageFormat(Debug)?Compiler$/.test(name)) convertCompiler(use, code);
  else if (/http_?loader/i.test(name)) convertHttpUse(name, use, code);
  else if (name === 'TranslateService' || name === 'TranslatePipe') emptySuperCall(use, code);
}

/** `translate: '{n: 1}'` becomes `translate: {n: 1}`. */
function convertExpression(source: string, offset: number, edit: FileEdit): void {
  for (const { 0: written, 1: quote, 2: params, index } of source.matchAll(
    /\|\s*translate\s*:\s*(['"])({(?:(?!\1).)*)\1/g,
  )) {
    const end = offset + index + written.length;
    const isWhole =
      params.endsWith('}') &&
      !/\\|}}/.test(params) &&
      !/^\s*\+/.test(edit.text.slice(end, end + 20));
    if (isWhole) edit.splice(end - params.length - 2 * quote.length, end, `${params} `);
    else edit.note(end, 'The pipe takes its params as an object, not as a string.');
  }
}

export function fromNgxTranslate(major: number): Migration {
  const renamed = new Map(
    major >= 18
      ? [
          ['currentLang', 'lang'],
          ['fallbackLang', 'getFallbackLang'],
        ]
      : [],
  );
  return {
    packages: /^(@ngx-translate\/(core|http-loader)|ngx-translate-messageformat-compiler)$/,
    service: 'TranslateService',
    members: ['instant', 'get', 'stream', 'getStreamOnTranslationChange'],
    targetOf: (name) => TARGETS.get(name),
    convertUse,
    convertFile: (code) => {
      convertResults(code);
      // Version 18 tracks these reads too.
      if (major < 18) noteEffects(code);
    },
    memberName: (name) => renamed.get(name) ?? (!GONE.test(name) && name),
    convertExpression,
    advice: [
      'A key now gives a string. Reads that were seen to need more got <any>; for a group, better name its type: instant<T>(key).',
      ...(major < 17
        ? [
            'The first language no longer becomes the fallback by itself. Set one if you relied on that.',
          ]
        : []),
    ],
  };
}
