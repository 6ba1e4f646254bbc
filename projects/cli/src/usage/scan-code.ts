import { resolve } from 'node:path';
import type TS from 'typescript';
import { type Place, locator } from '@phrasebook/tooling';
import {
  type Evaluator,
  UNKNOWN,
  type Values,
  exactText,
  findDeclaration,
  findMember,
  importedName,
  isImport,
  nameOf,
  patternsOf,
  syntaxErrorOf,
  ts,
} from '@phrasebook/tooling/sources';
import { ComponentTemplates } from './component-templates';
import { isRoute, isUrl } from './routes';
import { DefinitionScanner } from './scan-definitions';
import { SetupScanner } from './scan-setup';
import type { Template } from './scan-template';
import { METHODS, recordMethodCall } from './service-calls';
import type { Usage } from './usage';
import type { Wrappers } from './wrappers';

const FUNCTIONS =
  /^(_|marker|translate|dynamicKey|defineTranslations|provideChildTranslateService|forChild|with(KeyReferences|TranslatedTitles))$/;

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
  readonly #definitions: DefinitionScanner;
  readonly #templates: ComponentTemplates;
  /** The strings whose whole use is known, so that they are no part of another key. */
  readonly #explained = new Set<TS.Node | undefined>();

  constructor(
    private readonly file: TS.SourceFile,
    private readonly evaluator: Evaluator,
    private readonly usage: Usage,
    private readonly wrappers: Wrappers,
    encoding?: string,
  ) {
    this.#path = resolve(file.fileName);
    this.#locate = locator(this.#path, file.text);
    this.#setup = new SetupScanner(evaluator, usage.setup, (node) => this.#at(node));
    this.#definitions = new DefinitionScanner(evaluator, usage, (node) => this.#at(node));
    this.#templates = new ComponentTemplates(file, evaluator, this.#locate, encoding);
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
      const keyOrResult = (): Values => this.#orResults(key());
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
      else if (name === 'defineTranslations') this.#define(call);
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

  #define(call: TS.CallExpression): void {
    if (this.#definitions.scan(call)) this.#explained.add(call.arguments[0]);
  }

  #component(owner: TS.Node, metadata: TS.Node | undefined): void {
    if (!metadata || !ts.isObjectLiteralExpression(metadata)) return;
    const { templates, literal } = this.#templates.of(owner, metadata);
    this.leads.templates.push(...templates);
    this.#explained.add(literal);
  }

  /** The values, with its result in the place of each function. */
  #orResults(values: Values): Values {
    return values.flatMap((value) =>
      value.kind === 'node' ? this.evaluator.call([value], () => UNKNOWN) : [value],
    );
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
    if (name === 'title' && isRoute(parent)) {
      const values = this.#orResults(this.evaluator.of(initializer));
      this.leads.titles.push({
        values: values.filter(({ kind }) => kind === 'text'),
        place: this.#at(initializer),
      });
    }
  }
}
