import { join } from 'node:path';
import ts from 'typescript';
import { Failure } from '../lib/commands.mjs';
import { ROOT } from '../lib/workspace.mjs';
import { DECLARED_KEYS, PROBE_PRELUDE, callProbes, callables, hasModifier, typeProbes } from './probes.mjs';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
};
// Never written: the place only lets the reports' imports resolve.
const [RELEASED, BUILT] = ['released.ts', 'built.ts'].map((name) =>
  join(ROOT, 'api', name).replaceAll('\\', '/'),
);

const parse = (name, text) => ts.createSourceFile(name, text, OPTIONS.target, true);
const dependencies = new Map();

function compile(sources) {
  const host = ts.createCompilerHost(OPTIONS);
  const { fileExists, getSourceFile } = host;
  host.fileExists = (name) => name in sources || fileExists(name);
  host.getSourceFile = (name, ...rest) => {
    if (name in sources) return parse(name, sources[name]);
    if (!dependencies.has(name)) dependencies.set(name, getSourceFile(name, ...rest));
    return dependencies.get(name);
  };
  return ts.createProgram(Object.keys(sources), OPTIONS, host);
}

function sourceOf(report, declareKeys) {
  const source = report
    .slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'))
    .replace(/^(export )?(?=(abstract|class|function|const|enum) )/gm, '$1declare ');
  if (!declareKeys) return source;
  return source.replace(/^(export )?interface TranslationKeys /m, `$&${DECLARED_KEYS}\n$&`);
}

function exportsOf(file) {
  return file.statements.filter((each) => hasModifier(each, ts.ModifierFlags.Export));
}

function planProbes(source) {
  return exportsOf(parse(RELEASED, source)).flatMap((statement) => {
    const isValue = ts.isFunctionDeclaration(statement) || ts.isVariableStatement(statement);
    const types = isValue ? [] : typeProbes(statement).map((lines) => [statement, lines]);
    const calls = callables(statement).flatMap(([node, callee]) =>
      callProbes(node, callee).map((lines) => [node, lines]),
    );
    return [...types, ...calls];
  });
}

/** Puts two API reports into one program. `probesOf` takes a declaration of the released one. */
export function loadReports(releasedReport, builtReport, declareKeys) {
  const source = sourceOf(releasedReport, declareKeys);
  const plan = planProbes(source);
  const program = compile({
    [BUILT]: sourceOf(builtReport, declareKeys),
    [RELEASED]: [
      source,
      PROBE_PRELUDE,
      ...plan.map(([, lines], index) => `namespace probe${index} {\n${lines.join('\n')}\n}`),
    ].join('\n'),
  });
  const checker = program.getTypeChecker();
  const [released, built] = [RELEASED, BUILT].map((name) => program.getSourceFile(name));
  const errorsOf = (file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  const describe = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n    ');
  const errors = errorsOf(released);

  // A type that does not resolve is `any`, which would fit everything.
  const [broken] = [...errors.filter(({ start }) => start < source.length), ...errorsOf(built)];
  if (broken) throw new Failure(`An API report does not compile: ${describe(broken)}`);

  function errorIn(node) {
    const error = errors.find(({ start }) => start >= node.pos && start < node.end);
    return error && describe(error);
  }

  const firstProbe = released.statements.length - plan.length;
  const probes = released.statements.slice(firstProbe).map((probe, index) => {
    const statements = probe.body.statements;
    const [first, second] = statements
      .filter(ts.isVariableStatement)
      .map((each) => each.declarationList.declarations[0]);
    const calls = statements.filter(ts.isExpressionStatement).map((each) => each.expression);
    return { subject: plan[index][0], released: first, built: second, calls };
  });
  const probesOf = (node) =>
    node.getSourceFile() === released
      ? probes.filter(({ subject }) => subject.pos === node.pos)
      : [];

  return { checker, released, built, probesOf, errorIn };
}
