import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, MAIN, callOf, fieldsOf } from './code-edit';
import { exportedName } from './syntax';

const HTTP = `${MAIN}/http`;
const TOKEN = 'TRANSLATE_HTTP_LOADER_CONFIG';

function usesOf(name: string, root: TS.Node): TS.Identifier[] {
  const uses: TS.Identifier[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isIdentifier(node) && exportedName(node) === name) uses.push(node);
    else if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return uses;
}

/** Whether this loader got its settings from the token, and not from arguments. */
function isInjected({ parent }: TS.Identifier): boolean {
  if (ts.isNewExpression(parent)) return !parent.arguments?.length;
  if (ts.isPropertyAssignment(parent)) return /^(useClass|loader)$/.test(parent.name.getText());
  if (ts.isArrayLiteralExpression(parent) || ts.isCallExpression(parent)) return true;
  return (
    ts.isHeritageClause(parent.parent) && !/\bsuper\([^)]/.test(parent.parent.parent.getText())
  );
}

/** The whole provider of `TranslateLoader`, if it does nothing but make this loader. */
function loaderProvider(use: TS.Identifier): TS.Node | undefined {
  const { parent } = use;
  if (ts.isCallExpression(parent))
    return exportedName(parent.expression) === 'provideTranslateLoader' ? parent : undefined;
  if (ts.isPropertyAssignment(parent) && parent.name.getText() === 'loader') return use;
  const isFactory = ts.isNewExpression(parent) && ts.isArrowFunction(parent.parent);
  const provider = (isFactory ? parent.parent : use).parent.parent;
  const fields = fieldsOf(provider);
  return exportedName(fields?.get('provide')) === 'TranslateLoader' && !fields?.has('multi')
    ? provider
    : undefined;
}

interface Settings {
  readonly provider: TS.Node;
  readonly source: TS.Expression;
  readonly isClass: boolean;
}

/** What a provider of the token holds, if that can move to the loader's provider. */
function settingsOf(token: TS.Identifier, code: CodeEdit): Settings | undefined {
  const provider = token.parent.parent;
  const fields = fieldsOf(provider);
  const source = fields?.get('useValue') ?? fields?.get('useClass');
  if (!source || fields?.get('provide') !== token || fields.size !== 2) return undefined;
  if (!ts.isArrayLiteralExpression(provider.parent)) return undefined;
  const isClass = fields.has('useClass');
  const written = code.evaluator
    .of(source)
    .map((each) => (each.kind === 'node' ? each.node.getText() : ''));
  const unsupported = isClass
    ? /\b(resources|failOnError|useHttpBackend)\b/
    : /\b(resources|failOnError)\b/;
  return written.some((text) => unsupported.test(text)) ? undefined : { provider, source, isClass };
}

function scopeOf(node: TS.Node): TS.Node {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();
}

/** Whether the settings mean the same where the loader is provided. */
function canMove({ source }: Settings, to: TS.Node): boolean {
  const statementOf = (node: TS.Node): TS.Node | undefined => ts.findAncestor(node, ts.isStatement);
  const isLiteral = (node: TS.Node): boolean =>
    ts.isLiteralExpression(node) || /^(true|false)$/.test(node.getText());
  const fields = fieldsOf(source);
  return (
    statementOf(source) === statementOf(to) ||
    source.end < to.pos ||
    (!!fields && [...fields.values()].every(isLiteral))
  );
}

function providerText({ source, isClass }: Settings, code: CodeEdit): string {
  if (!isClass) {
    if (usesOf('TranslateHttpLoaderConfig', source).length)
      code.use('TranslateHttpLoaderConfig', HTTP);
    return `${code.use('provideTranslateHttpLoader', HTTP)}(${source.getText()})`;
  }
  const client = code.use('HttpClient', '@angular/common/http');
  const params = `http: ${client}, config: ${code.use('type TranslateHttpLoaderConfig', HTTP).slice(5)}`;
  const loader = `new ${code.use('TranslateHttpLoader', HTTP)}(http, config.prefix, config.suffix, config)`;
  return `{ provide: ${code.use('TranslateLoader')}, useFactory: (${params}) => ${loader}, deps: [${client}, ${source.getText()}] }`;
}

/**
 * Joins the one provider of the token in a function or file with the loaders that are provided
 * there, and tells whether it did. Each of these uses asks; the same change counts once.
 */
function joinSettings(use: TS.Identifier, code: CodeEdit): boolean {
  const scope = scopeOf(loaderProvider(use) ?? use);
  const loaders = usesOf('TranslateHttpLoader', scope).filter(isInjected).map(loaderProvider);
  const [token, ...others] = usesOf(TOKEN, scope);
  const settings = token && !others.length && scopeOf(token) === scope && settingsOf(token, code);
  if (!settings || !loaders.length) return false;
  const movable = loaders.filter(
    (each): each is TS.Node => !!each && scopeOf(each) === scope && canMove(settings, each),
  );
  if (movable.length < loaders.length) return false;
  for (const loader of movable) code.replace(loader, providerText(settings, code));
  if (settings.isClass) code.replace(settings.provider, settings.source.getText());
  else code.remove(settings.provider);
  return true;
}

function convertHttpProvider(call: TS.CallExpression, code: CodeEdit): void {
  // Ours is one provider, not a list.
  if (ts.isSpreadElement(call.parent))
    code.edit.splice(call.parent.getStart(), call.getStart(), '');
  for (const [name, { parent }] of fieldsOf(call.arguments[0]) ?? []) {
    if (name === 'failOnError')
      code.note(
        parent,
        'A missing file fails the load, unless its location is "optional". Remove "failOnError".',
      );
    if (name === 'resources')
      code.replace(
        (parent as TS.PropertyAssignment).name,
        ts.isPropertyAssignment(parent) ? 'locations' : 'locations: resources',
      );
  }
}

/** Converts a use of an export of the HTTP loader's package. */
export function convertHttpUse(name: string, use: TS.Identifier, code: CodeEdit): void {
  const call = callOf(use);
  if (call) return convertHttpProvider(call, code);
  const needsSettings = name === TOKEN || (name === 'TranslateHttpLoader' && isInjected(use));
  if (!needsSettings || joinSettings(use, code)) return;
  code.keep(
    use,
    name === TOKEN
      ? `Pass these settings to provideTranslateHttpLoader from ${HTTP}; there is no ${TOKEN}.`
      : `Use provideTranslateHttpLoader({ prefix, suffix }) from ${HTTP} here.`,
  );
}
