import type TS from 'typescript';
import {
  type Evaluator,
  type Values,
  exactText,
  nameOf,
  patternsOf,
  ts,
} from '@phrasebook/tooling/sources';

/** What the app's root config says about gaps. */
export interface LanguageSetup {
  fallbacks: string[];
  /** Absent if the code works them out at run time. */
  known?: string[];
  usesFallbacks: boolean;
  emptyIsMissing: boolean;
  /** A fallback is chosen at run time. */
  isUnsure: boolean;
}

/** The properties of an object, through its spreads. */
function propertiesOf(values: Values, evaluator: Evaluator, depth = 0): [string, TS.Node][] {
  return values.flatMap((value) =>
    value.kind === 'node' && ts.isObjectLiteralExpression(value.node) && depth < 10
      ? value.node.properties.flatMap((each): [string, TS.Node][] =>
          ts.isSpreadAssignment(each)
            ? propertiesOf(evaluator.of(each.expression), evaluator, depth + 1)
            : [[nameOf(each) ?? '', each]],
        )
      : [],
  );
}

function textsOf(values: Values): string[] | undefined {
  const patterns = patternsOf(values);
  return patterns.every((pattern) => pattern.length === 1) ? patterns.flat() : undefined;
}

function isFalse(node: TS.Node | undefined): boolean {
  return (
    !!node && ts.isPropertyAssignment(node) && node.initializer.kind === ts.SyntaxKind.FalseKeyword
  );
}

export function readLanguageSetup(files: TS.SourceFile[], evaluator: Evaluator): LanguageSetup {
  const config = new Map<string, TS.Node>();
  const lists: (TS.Node | undefined)[] = [];
  let setLater: TS.Node | undefined;
  const visit = (node: TS.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !node.arguments.length) return;
    const [argument] = node.arguments;
    for (const callee of evaluator.of(node.expression)) {
      if (
        callee.kind === 'api' &&
        /^(provideTranslateService|TranslateModule\.forRoot)$/.test(callee.name)
      ) {
        // The first is the one nearest to the entry point.
        if (!config.size)
          for (const [name, each] of propertiesOf(evaluator.of(argument), evaluator))
            config.set(name, each);
      } else if (callee.kind === 'method' && callee.owner === 'TranslateService') {
        if (callee.name === 'addLangs') lists.push(argument);
        if (/^set(Default|Fallback)Lang$/.test(callee.name)) setLater ??= argument;
      }
    }
  };
  files.forEach(visit);

  const list = (node?: TS.Node): string[] | undefined => (node ? textsOf(evaluator.of(node)) : []);
  const head = config.get('fallbackLang') ?? config.get('defaultLanguage') ?? setLater;
  const first = head && exactText(evaluator.of(head));
  const rest = list(config.get('fallbackLangs'));
  const isUnsure = !rest || (first === undefined && list(head)?.length !== 0);
  const known = [config.get('langs'), ...lists].map(list);
  return {
    fallbacks: isUnsure ? [] : [...(first ? [first] : []), ...rest],
    known: known.every((each) => !!each) ? known.flat() : undefined,
    usesFallbacks: !isFalse(config.get('useDefaultLang')),
    // Where it is not known, a text too many does no harm.
    emptyIsMissing: config.has('emptyIsMissing') && !isFalse(config.get('emptyIsMissing')),
    isUnsure,
  };
}
