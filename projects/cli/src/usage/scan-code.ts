import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { type Place, locator } from '@phrasebook/tooling';
import {
  type Evaluator,
  UNKNOWN,
  type Values,
  concat,
  exactText,
  findDeclaration,
  findMember,
  importedName,
  isImport,
  literal,
  nameOf,
  patternsOf,
  readSource,
  syntaxErrorOf,
  text,
  textsOf,
  ts,
} from '@phrasebook/tooling/sources';
import { SetupScanner } from './scan-setup';
import type { Template } from './scan-template';
import { METHODS, recordMethodCall } from './service-calls';
import type { Usage } from './usage';
import type { Wrappers } from './wrappers';

const FUNCTIONS =
  /^(_|marker|translate|dynamicKey|defineTranslations|provideChildTranslateService|forChild|with(KeyReferences|TranslatedTitles))$/;
const ROUTE_CONTENT = ['component', 'loadComponent', 'children', 'loadChildren'];

/** The path of a file or a route, or where the router is sent. */
function isUrl({ parent, text }: TS.LiteralLikeNode): boolean {
  if (/^\.{0,2}\/[^\s<'"]*$/.test(text)) return true;
  if (ts.isPropertyAssignment(parent))
    return (
      /^(path|redirectTo)$/.test(nameOf(parent) ?? '') &&
      [...ROUTE_CONTENT, 'redirectTo', 'renderMode'].some((each) => findMember(parent.parent, each))
    );
  const call = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call)) return false;
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return true;
  return (
    ts.isPropertyAccessExpression(call.expression) &&
    /^(navigate|navigateByUrl|createUrlTree|parseUrl)$/.test(call.expression.name.text)
  );
}

/** A shorthand's name is a variable too, so it does not count as written there. */
function writtenName(property: TS.ObjectLiteralElementLike, name: string): Values {
  if (!ts.isPropertyAssignment(property) || ts.isComputedPropertyName(property.name))
    return text(name);
  const start = property.name.getStart() + (ts.isStringLiteral(property.name) ? 1 : 0);
  return literal(name, property.getSourceFile().fileName, start);
}

/** What a file leads on to. */
export interface Leads {
  readonly templates: Template[];
  /** Keys only if the app translates its titles, which another file may tell. */
  readonly titles: { values: Values; place: Place }[];
}

/** Finds the keys in one TypeScript file. */
export class CodeScanner {
  readonly leads: Leads = { templates: [], titles: [] };
  readonly #locate: (offset: number) => Place;
  readonly #path: string;
  readonly #setup: SetupScanner;
  /** The strings whose whole use is known, so that they are no part of another key. */
  readonly #explained = new Set<TS.Node | undefined>();

  constructor(
    private readonly file: TS.SourceFile,
    private readonly evaluator: Evaluator,
    private readonly usage: Usage,
    private readonly wrappers: Wrappers,
    private readonly encoding?: string,
  ) {
    this.#path = resolve(file.fileName);
    this.#locate = locator(this.#path, file.text);
    this.#setup = new SetupScanner(evaluator, usage.setup, (node) => this.#at(node));
  }

  scan(): Leads {
    const error = syntaxErrorOf(this.file);
    if (error)
      this.usage.problems.push({
        rule: 'syntax',
        place: this.#locate(error.start),
        message: ts.flattenDiagnosticMessageText(error.messageText, ' '),
      });
    this.#walk(this.file);
    return this.leads;
  }

  readonly #walk = (node: TS.Node): void => {
    this.#visit(node);
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      ts.forEachChild(node, this.#walk);
  };

  #at(node: TS.Node): Place {
    return this.#locate(node.getStart(this.file));
  }

  #visit(node: TS.Node): void {
    if (this.usage.findsUnused) this.#note(node);
    this.#setup.visit(node);
    this.usage.tracer?.onNode(node, this.evaluator, this.#locate);
    if (ts.isCallExpression(node)) this.#call(node);
    else if (ts.isClassDeclaration(node) && node.heritageClauses) this.wrappers.learnSubclass(node);
    else if (
      ts.isTemplateExpression(node) ||
      (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    )
      this.#builtString(node);
    else if (ts.isPropertyAssignment(node)) this.#property(node);
  }

  #note(node: TS.Node): void {
    const { strings } = this.usage;
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      if (!this.#explained.has(node))
        strings.inUrl(isUrl(node), () => strings.add(node.text, this.#path));
    } else if (ts.isObjectLiteralElement(node) || ts.isEnumMember(node))
      strings.addName(nameOf(node) ?? '', this.#path);
    else if (ts.isPropertyAccessExpression(node))
      strings.changesCase ||= /^to\w+Case$/.test(node.name.text);
  }

  /** A call of the user's own function, which may in turn stand in another such. */
  #wrapped({ expression: callee, arguments: args }: TS.CallExpression): void {
    const callees = this.evaluator.of(callee);
    const keys = (evaluator: Evaluator): Values =>
      this.wrappers.ofCall(callees, (index) => evaluator.of(args[index]));
    const values = keys(this.evaluator);
    if (!values.length) return;
    this.wrappers.use(values, this.#at(args[0]));
    this.wrappers.learn(args[0], keys);
  }

  /** A key may be built here and handed on, to be translated out of sight. */
  #builtString(node: TS.Expression): void {
    if (this.usage.findsUnused)
      this.usage.mentionBuilt(patternsOf(this.evaluator.of(node)), this.#path);
  }

  #call(call: TS.CallExpression): void {
    const { expression: callee, arguments: args } = call;
    let name = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    if (ts.isIdentifier(callee)) {
      const declaration = findDeclaration(callee.text, this.file);
      if (declaration && isImport(declaration)) name = importedName(declaration);
    }
    if (args[0] && this.wrappers.names.has(name || (ts.isIdentifier(callee) ? callee.text : '')))
      this.#wrapped(call);
    if (name === 'join' || name === 'concat') this.#builtString(call);
    const key = (): Values => this.evaluator.of(args[0]);
    if (METHODS.has(name) && args[0]) {
      const keyOrResult = (): Values =>
        key().flatMap((value) =>
          value.kind === 'node' ? this.evaluator.call([value], () => UNKNOWN) : [value],
        );
      const callees = this.evaluator.of(callee);
      const isFree = callees.some((value) => value.kind === 'api' && value.name === 'translate');
      if (isFree) this.usage.use(keyOrResult(), this.#at(args[0]));
      else if (!recordMethodCall(this.usage, callees, keyOrResult, () => this.#at(args[0]))) return;
      this.#explained.add(args[0]);
      this.wrappers.learn(args[0]);
    } else if ((name === 'Component' || name === 'Directive') && ts.isDecorator(call.parent))
      this.#component(call.parent.parent, args[0]);
    else if (
      FUNCTIONS.test(name) &&
      this.evaluator.of(callee).some((value) => value.kind === 'api')
    ) {
      if (name === '_' || name === 'marker') this.usage.use(key(), this.#at(args[0] ?? call));
      else if (name === 'dynamicKey') this.usage.touch(key(), this.#at(args[0] ?? call));
      else if (name === 'defineTranslations') this.#definitions(call);
      else if (name.startsWith('with')) this.usage.features.add(name);
      else this.#child(key());
    }
  }

  #child(config: Values): void {
    const { evaluator, usage } = this;
    const scope = evaluator.member(config, 'scope');
    const name = exactText(scope) ?? exactText(evaluator.member(scope, 'name'));
    if (!name) return;
    for (const each of config) {
      const property = each.kind === 'node' && findMember(each.node, 'scope');
      if (property && ts.isPropertyAssignment(property)) this.#explained.add(property.initializer);
    }
    const alias = exactText(evaluator.member(scope, 'alias')) ?? name;
    const hasLoader = config.some(
      (each) => each.kind === 'node' && findMember(each.node, 'loader'),
    );
    if (hasLoader) usage.external.add(`${alias}.`);
    else usage.declareScope(name, alias);
  }

  #definitions(call: TS.CallExpression): void {
    const { evaluator, usage } = this;
    const prefix = exactText(evaluator.of(call.arguments[0]));
    const [texts] = evaluator.of(call.arguments[1]);
    const unreadable = (node: TS.Node): void =>
      void usage.problems.push({
        rule: 'syntax',
        place: this.#at(node),
        message: 'defineTranslations needs a prefix, names and texts that are constants.',
      });
    if (prefix === undefined || texts?.kind !== 'node' || !ts.isObjectLiteralExpression(texts.node))
      return unreadable(call);
    this.#explained.add(call.arguments[0]);

    for (const property of texts.node.properties) {
      const here = property.getSourceFile() === this.file ? property : call;
      const value = evaluator.of(property);
      const field = (name: string): string | undefined => exactText(evaluator.member(value, name));
      const [name, wording] = [nameOf(property), exactText(value) ?? field('text')];
      if (name === undefined || wording === undefined) {
        unreadable(here);
        continue;
      }
      const key = prefix ? `${prefix}.${name}` : name;
      const own = writtenName(property, name);
      const [spelt] = textsOf(
        prefix ? concat(evaluator.of(call.arguments[0]), text('.'), own) : own,
      );
      usage.tracer?.onName(call, own);
      usage.tracer?.onText(
        key,
        exactText(value) === undefined ? evaluator.member(value, 'text') : value,
      );
      // A name that ends on a dot is whole all the same.
      usage.define(key, [{ ...spelt, isJoined: false }], {
        text: wording,
        description: field('description'),
        meaning: field('meaning'),
        place: this.#at(here),
      });
    }
  }

  #property(property: TS.PropertyAssignment): void {
    const { parent, initializer } = property;
    const name = nameOf(property);
    if (name === 'fallbackLang' || name === 'defaultLanguage') {
      this.usage.fallbackLang ??= exactText(this.evaluator.of(initializer));
    }
    if (name === 'emptyIsMissing' && initializer.kind === ts.SyntaxKind.TrueKeyword)
      this.usage.features.add(name);
    if (
      name === 'allMessages' &&
      initializer.kind === ts.SyntaxKind.TrueKeyword &&
      ts.isCallExpression(parent.parent) &&
      /\bwithIcu$/.test(parent.parent.expression.getText())
    )
      this.usage.features.add(name);
    if (
      name === 'title' &&
      ROUTE_CONTENT.some((each) => findMember(parent, each)) &&
      (findMember(parent, 'path') ?? findMember(parent, 'matcher'))
    ) {
      const values = this.evaluator
        .of(initializer)
        .flatMap((value) =>
          value.kind === 'node' ? this.evaluator.call([value], () => UNKNOWN) : [value],
        );
      this.leads.titles.push({
        values: values.filter(({ kind }) => kind === 'text'),
        place: this.#at(initializer),
      });
    }
  }

  #component(owner: TS.Node, metadata: TS.Node | undefined): void {
    if (!metadata || !ts.isObjectLiteralExpression(metadata)) return;
    const component: Values = [{ kind: 'instance', of: { kind: 'node', node: owner } }];
    const file = resolve(this.file.fileName);
    const host = (findMember(metadata, 'host') as TS.PropertyAssignment | undefined)?.initializer;
    for (const binding of host && ts.isObjectLiteralExpression(host) ? host.properties : []) {
      const source = /^[[(]/.test(nameOf(binding) ?? '') && exactText(this.evaluator.of(binding));
      if (!source) continue;
      const quote = source.includes("'") ? '"' : "'";
      const before = `${'\n'.repeat(this.#at(binding).line - 1)}<i (host)=${quote}`;
      const [{ span }] = textsOf(this.evaluator.of(binding));
      this.leads.templates.push({
        file,
        component,
        text: `${before}${source.replaceAll(quote, '&quot;')}${quote}></i>`,
        shift: span?.file === file ? span.start - before.length : 'unknown',
      });
    }
    const inline = (findMember(metadata, 'template') as TS.PropertyAssignment | undefined)
      ?.initializer;
    const url = exactText(this.evaluator.of(findMember(metadata, 'templateUrl')));
    if (url) {
      const path = resolve(dirname(file), url);
      if (existsSync(path))
        this.leads.templates.push({ file: path, text: readSource(path, this.encoding), component });
    } else if (inline && ts.isStringLiteralLike(inline)) {
      this.#explained.add(inline);
      const startPos = inline.getStart(this.file) + 1;
      const { line, column } = this.#locate(startPos);
      const range = { startPos, startLine: line - 1, startCol: column - 1, endPos: inline.end - 1 };
      this.leads.templates.push({ file, text: this.file.text, range, component });
    } else if (inline) {
      // Put together from constants, so places within it are only near the mark.
      const joined = exactText(this.evaluator.of(inline)) ?? '';
      this.leads.templates.push({
        file,
        text: '\n'.repeat(this.#at(inline).line - 1) + joined,
        shift: 'unknown',
        component,
      });
    }
  }
}
