import type TS from 'typescript';
import type { Place } from '@phrasebook/tooling';
import {
  type Evaluator,
  type Values,
  exactText,
  findMember,
  nameOf,
  patternsOf,
  ts,
} from '@phrasebook/tooling/sources';
import type { Setup } from './usage';

const LANG_OPTIONS = ['langs', 'lang', 'fallbackLang', 'fallbackLangs', 'defaultLanguage'];
const OTHER_LOADER = /^provideTranslate(?!Http)\w*Loader$/;
const ICU_READER = /^withIcu$|Translate\w*(Compiler|Parser)$/;
const DEFAULT_PREFIX = '/assets/i18n/';
const DEFAULT_SUFFIX = '.json';

function providesRoot(callees: Values): boolean {
  return callees.some(
    (each) => each.kind === 'api' && /^(provide|TranslateModule)/.test(each.name),
  );
}

/** Finds the languages that an app offers, and how it loads and reads their catalogs. */
export class SetupScanner {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly setup: Setup,
    private readonly placeOf: (node: TS.Node) => Place,
  ) {}

  visit(node: TS.Node): void {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.#call(node);
    else if (ts.isIdentifier(node) && ICU_READER.test(node.text)) this.setup.mayReadIcu = true;
    else if (
      (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) &&
      nameOf(node) === 'getTranslation'
    )
      this.setup.hasOtherLoader = true;
  }

  #call(call: TS.CallExpression | TS.NewExpression): void {
    const { expression: callee } = call;
    const args: readonly TS.Expression[] = call.arguments ?? [];
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    if (!ts.isIdentifier(name)) return;
    if (name.text === 'provideTranslateHttpLoader') this.#httpLoader(call, args.at(0));
    else if (name.text === 'TranslateHttpLoader')
      this.#httpLoader(call, args.at(3), args[1], args[2]);
    else if (OTHER_LOADER.test(name.text) || /Translate\w*Loader$/.test(name.text))
      this.setup.hasOtherLoader = true;
    else if (/^(provideTranslateService|forRoot|addLangs)$/.test(name.text) && args[0]) {
      const callees = this.evaluator.of(callee);
      this.#languages(callees, args[0]);
      if (providesRoot(callees)) this.#root(call, args);
    }
  }

  #root(call: TS.Node, [config, ...features]: readonly TS.Expression[]): void {
    const options = this.#plainObject(config);
    const isOurs = (feature: TS.Expression): boolean =>
      ts.isCallExpression(feature) &&
      this.evaluator.of(feature.expression).some(({ kind }) => kind === 'api');
    const hasPlugin = !options || ['compiler', 'parser'].some((name) => findMember(options, name));
    if (hasPlugin || !features.every(isOurs)) this.setup.mayReadIcu = true;
    this.setup.root ??= this.placeOf(call);
  }

  #languages(callees: Values, argument: TS.Expression): void {
    const values = this.evaluator.of(argument);
    const isList = callees.some((each) => each.kind === 'method' && each.name === 'addLangs');
    const lists = providesRoot(callees)
      ? LANG_OPTIONS.flatMap((option) => this.evaluator.member(values, option))
      : isList
        ? values
        : [];
    for (const [lang, unknown] of patternsOf(lists))
      if (lang && unknown === undefined && !this.setup.langs.has(lang))
        this.setup.langs.set(lang, this.placeOf(argument));
  }

  #httpLoader(call: TS.Node, config?: TS.Node, prefixArg?: TS.Node, suffixArg?: TS.Node): void {
    const options = config && this.#plainObject(config);
    const option = (name: string): TS.Node | undefined => options && findMember(options, name);
    const textOf = (node: TS.Node | undefined, usual: string): string | undefined =>
      node ? exactText(this.evaluator.of(node)) : usual;
    const isUnknown = !!config && !options;
    const hasOnePlace = !isUnknown && !option('locations') && !option('resources');
    this.setup.httpLoaders.push({
      place: this.placeOf(call),
      prefix: hasOnePlace ? textOf(prefixArg ?? option('prefix'), DEFAULT_PREFIX) : undefined,
      suffix: hasOnePlace ? textOf(suffixArg ?? option('suffix'), DEFAULT_SUFFIX) : undefined,
      mayParse: isUnknown || !!option('parse'),
    });
  }

  /** The object, if all of its properties can be seen. */
  #plainObject(node: TS.Node): TS.ObjectLiteralExpression | undefined {
    const [value, other] = this.evaluator.of(node);
    if (other || value?.kind !== 'node' || !ts.isObjectLiteralExpression(value.node))
      return undefined;
    return value.node.properties.some(ts.isSpreadAssignment) ? undefined : value.node;
  }
}
