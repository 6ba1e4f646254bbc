import type TS from 'typescript';
import { exactText, ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN, callOf, fieldsOf } from './code-edit';
import { type Migration, targets } from './migration';
import { convertLoader, convertRoot, convertScopes } from './transloco-providers';
import { convertElement, convertExpression } from './transloco-templates';

const TARGETS = new Map([
  ...targets(
    MAIN,
    `
    TranslocoService:TranslateService TranslocoPipe:TranslatePipe TranslocoModule:TranslateModule TranslocoDirective:TranslateModule
    TranslocoLoader:TranslateLoader TRANSLOCO_LOADER:TranslateLoader Translation:TranslationObject translateSignal:translate
    provideTranslocoLoader:provideTranslateLoader provideTranslocoLang:providePinnedLanguage`,
  ),
]);

const MEMBERS = new Map(
  Object.entries({
    translate: 'instant',
    translateObject: 'instant',
    selectTranslate: 'stream',
    selectTranslateObject: 'stream',
    setActiveLang: 'use',
    getActiveLang: 'getCurrentLang',
    activeLang: 'lang',
    load: 'load',
    getAvailableLangs: 'getLangs',
    setAvailableLangs: 'addLangs',
    setTranslationKey: 'set',
  }),
);

function convertMember(access: TS.PropertyAccessExpression, code: CodeEdit): boolean {
  const { name, expression } = access;
  const call = callOf(access);
  const [first, second, third] = call?.arguments ?? [];
  const service = expression.getText();
  // What is copied as text would escape the other conversions.
  const isPlain = (node?: TS.Node): boolean => !node?.getText().includes('(');
  const isList =
    !!call?.typeArguments?.[0].getText().endsWith('[]') ||
    code.evaluator.of(first).some(({ kind }) => kind === 'list');
  if (
    /^(langChanges\$|setTranslation)$/.test(name.text) &&
    !(isPlain(expression) && isPlain(second))
  ) {
    code.note(
      name,
      `${name.text} has to be converted by hand here; the migration guide shows how.`,
    );
  } else if (/^(selectT|t)ranslate$/.test(name.text) && isList) {
    code.note(name, 'A list of keys gives a record by key, not a list. Convert this call by hand.');
  } else if (name.text === 'langChanges$') {
    const [map, startWith] = ['map', 'startWith'].map((operator) => code.use(operator, 'rxjs'));
    code.replace(
      name,
      `onLangChange.pipe(${map}(({ lang }) => lang), ${startWith}(${service}.currentLang))`,
    );
  } else if (name.text === 'setTranslation' && call && first && !third) {
    code.insert(first.getStart(), `${second?.getText() ?? `${service}.currentLang`}, `);
    code.edit.splice(first.end, call.end - 1, ', true');
  } else if (
    (name.text === 'load' && exactText(code.evaluator.of(first))?.includes('/')) ||
    (third && !/^[a-z]{2}([-_]\w+)?$/.test(exactText(code.evaluator.of(third)) ?? ''))
  ) {
    code.note(
      name,
      'This call may name a scope. Put the scope before the key, and pass only a language.',
    );
  } else if (name.text.endsWith('Object') && call && !call.typeArguments)
    code.replace(name, `${MEMBERS.get(name.text)}<any>`);
  else return false;
  return true;
}

export function fromTransloco(hasIcu: boolean): Migration {
  const convertUse = (name: string, use: TS.Identifier, code: CodeEdit): void => {
    const call = callOf(use);
    const provider = use.parent.parent;
    const scope = name === 'TRANSLOCO_SCOPE' ? fieldsOf(provider)?.get('useValue') : undefined;
    if (name === 'translateSignal' && call && call.arguments.length > 2) {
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
    memberName: (name) => MEMBERS.get(name) ?? false,
    convertMember,
    convertExpression,
    convertElement,
    advice: [
      "A key is now the same everywhere: one for translateSignal in a scoped component needs its scope's prefix.",
    ],
  };
}
