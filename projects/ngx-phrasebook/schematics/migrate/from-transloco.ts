import type TS from 'typescript';
import { exactText, ts, walk } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN, callOf, fieldsOf } from './code-edit';
import { type Migration, targets } from './migration';
import { noteEffects } from './transloco-effects';
import { ADVICE, INTERNAL, RENAMED, SUCCESSORS } from './transloco-names';
import { convertMember, convertNamed, doubtInTemplate } from './transloco-members';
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
  ['Translation', ['Record<string, any>']],
]);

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

/** A test's own pipe of that name has to follow the templates. */
function convertStubs(code: CodeEdit): void {
  walk(code.file, (node) => {
    if (!ts.isDecorator(node) || !ts.isCallExpression(node.expression)) return;
    const fields = fieldsOf(node.expression.arguments[0]);
    const [name, selector] = [fields?.get('name'), fields?.get('selector')];
    if (name && exactText(code.evaluator.of(name)) === 'transloco')
      code.replace(name, "'translate'");
    if (selector?.getText().includes('[transloco]'))
      code.note(
        selector,
        'The templates now use [translate] and *translateBlock. Adapt this directive.',
      );
  });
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
    convertFile: (code) => {
      convertStubs(code);
      noteEffects(code);
    },
    doubtInTemplate,
    convertExpression,
    convertElement,
    advice: [
      'A switch now takes effect once its catalog has loaded. Until then, getCurrentLang() gives the old language.',
      "A key is now the same everywhere: one for translateSignal in a scoped component needs its scope's prefix.",
    ],
  };
}
