import type TS from 'typescript';
import { exactText, findMember, ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN, fieldsOf } from './code-edit';
import { scopeSource } from './transloco-templates';

const OPTIONS =
  /^(defaultLang|availableLangs|fallbackLang|failedRetries|missingHandler|reRenderOnLangChange|prodMode|flatten)$/;

function kindsOf(node: TS.Expression, code: CodeEdit): string[] {
  return code.evaluator
    .of(node)
    .flatMap((value) =>
      value.kind === 'list' ? ['list', ...value.items.map(({ kind }) => kind)] : [value.kind],
    );
}

/** Transloco's defaults are spelt out, so that the app keeps its behaviour. */
function writeSetup(
  call: TS.CallExpression,
  config: Map<string, TS.Expression> | undefined,
  setup: { callee(): string; loader(): string | undefined; logs: boolean; hasIcu: boolean },
  code: CodeEdit,
): boolean {
  const missing = config?.has('missingHandler')
    ? fieldsOf(config.get('missingHandler'))
    : new Map<string, TS.Expression>();
  if (!config || !missing || ![...config.keys()].every((name) => OPTIONS.test(name))) return false;

  const [langs, fallback] = [config.get('availableLangs'), config.get('fallbackLang')];
  const loader = setup.loader();
  const [allowsEmpty = 'false', usesFallback = 'false', logs = `${setup.logs}`] = [
    'allowEmpty',
    'useFallbackTranslation',
    'logMissingKey',
  ].map((name) => missing.get(name)?.getText());
  const lines = [
    `lang: ${config.get('defaultLang')?.getText() ?? "'en'"}`,
    langs &&
      `langs: ${langs.getText()}${kindsOf(langs, code).includes('node') ? '.map(({ id }) => id)' : ''}`,
    fallback &&
      `fallbackLang${kindsOf(fallback, code).includes('list') ? 's' : ''}: ${fallback.getText()}`,
    fallback && usesFallback !== 'true' && `useDefaultLang: ${usesFallback}`,
    allowsEmpty !== 'true' &&
      `emptyIsMissing: ${allowsEmpty === 'false' ? true : `!(${allowsEmpty})`}`,
    `retry: ${config.get('failedRetries')?.getText() ?? 2}`,
    loader && `loader: ${loader}`,
    logs !== 'false' && `missingTranslationHandler: ${code.use('provideMissingKeyReporter')}()`,
  ];
  const features = [
    code.use('withKeyReferences'),
    ...(setup.hasIcu ? [code.use('withIcu', `${MAIN}/icu`)] : []),
  ];
  const indent =
    /(?:^|\n)([ \t]*)[^\n]*$/.exec(code.file.text.slice(0, call.getStart()))?.[1] ?? '';
  const body = lines.flatMap((line) => (line ? `\n${indent}  ${line},` : [])).join('');
  code.replace(
    call,
    `${setup.callee()}({${body}\n${indent}}, ${features.map((name) => `${name}()`).join(', ')})`,
  );
  return true;
}

export function convertRoot(call: TS.CallExpression, code: CodeEdit, hasIcu: boolean): boolean {
  const options = fieldsOf(call.arguments[0]);
  const loader = options?.get('loader')?.getText();
  const setup = {
    callee: () => code.use('provideTranslateService'),
    loader: () => loader && `${code.use('provideTranslateLoader')}(${loader})`,
    logs: true,
    hasIcu,
  };
  return writeSetup(call, fieldsOf(options?.get('config')), setup, code);
}

/** `TranslocoTestingModule.forRoot(…)` stays a module, as it stands among a test's imports. */
export function convertTesting(call: TS.CallExpression, code: CodeEdit, hasIcu: boolean): boolean {
  const options = fieldsOf(call.arguments[0]);
  if (!options) return false;
  const [langs, config] = [options.get('langs')?.getText(), options.get('translocoConfig')];
  const setup = {
    callee: () => `${code.use('TranslateModule')}.forRoot`,
    loader: () => langs && `${code.use('provideTranslateCatalogLoader')}(${langs})`,
    logs: false,
    hasIcu,
  };
  return writeSetup(call, config ? fieldsOf(config) : new Map(), setup, code);
}

/** Replaces a provider of scopes, if the name of each is known. */
export function convertScopes(
  provider: TS.Node,
  scopes: readonly TS.Expression[],
  code: CodeEdit,
): boolean {
  const read = scopes.map((scope) => {
    const fields = fieldsOf(scope);
    const [name, alias] = [fields?.get('scope') ?? scope, fields?.get('alias')].map(
      (node) => node && exactText(code.evaluator.of(node)),
    );
    return {
      name: fields?.has('alias') && !alias ? undefined : name,
      alias,
      loader: fields?.get('loader'),
    };
  });
  if (!read.length || read.some(({ name }) => !name)) return false;
  const children = read.map(({ name = '', alias, loader }) => {
    const own = loader
      ? `, loader: ${code.use('provideTranslateCatalogLoader')}(${loader.getText()})`
      : '';
    return `${code.use('provideChildTranslateService')}({ scope: ${scopeSource(name, alias)}${own} })`;
  });
  code.replace(provider, children.length > 1 ? `[${children.join(', ')}]` : children[0]);
  return true;
}

/** Transloco asks a loader for `cart/de`; ours gets the scope apart. */
export function convertLoader(owner: TS.ClassLikeDeclaration, code: CodeEdit): void {
  const method = findMember(owner, 'getTranslation');
  const [lang, data] = method && ts.isMethodDeclaration(method) ? method.parameters : [];
  const body = lang && (method as TS.MethodDeclaration).body;
  if (!body || data || /\basync\b|Promise|\bimport\(|\bfetch\(/.test(method?.getText() ?? '')) {
    return code.note(
      method ?? owner,
      'A loader gets (lang, { scope }) and returns an Observable. Adapt this one.',
    );
  }
  const name = lang.name.getText();
  const indent = /\n[ \t]*(?=\S)/.exec(body.getText())?.[0] ?? ' ';
  code.insert(lang.end, `, context?: ${code.use('type TranslateLoaderContext').slice(5)}`);
  code.insert(
    body.getStart() + 1,
    `${indent}if (context?.scope) ${name} = \`\${context.scope}/\${${name}}\`;`,
  );
}
