import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import {
  type Value,
  type Values,
  exactText,
  findDeclaration,
  findImport,
  findMember,
  findNodes,
  isImport,
  ts,
} from '@phrasebook/tooling/sources';
import { type TemplateText, literalText, plainText } from './literal';
import type { Sources } from './sources';

/** A class with one of Angular's decorators. */
export interface Decorated {
  readonly kind: string;
  readonly node: TS.ClassDeclaration;
  readonly metadata: TS.ObjectLiteralExpression;
}

/** One template, and every component that shows it. */
export interface TemplateSite {
  readonly path: string;
  /** Where it starts in its file. */
  readonly offset: number;
  /** Absent if it is put together in code. */
  readonly template?: TemplateText;
  readonly components: Decorated[];
}

export function itemsOf(values: Values): Value[] {
  return values.flatMap((value) => (value.kind === 'list' ? itemsOf(value.items) : [value]));
}

export function decorated(node: TS.Node, { evaluator }: Sources): Decorated | undefined {
  if (!ts.isClassDeclaration(node)) return undefined;
  for (const { expression: call } of ts.getDecorators(node) ?? []) {
    if (!ts.isCallExpression(call)) continue;
    const [callee] = evaluator.of(call.expression);
    const [argument] = evaluator.of(call.arguments[0]);
    const kind = callee?.kind === 'api' ? callee.name : call.expression.getText();
    if (!/^(Component|NgModule|Pipe)$/.test(kind)) continue;
    if (argument?.kind === 'node' && ts.isObjectLiteralExpression(argument.node))
      return { kind, node, metadata: argument.node };
  }
  return undefined;
}

export function findClasses(paths: readonly string[], sources: Sources): Decorated[] {
  return paths
    .filter((path) => /\b(Component|NgModule)\b/.test(sources.read(path).text))
    .flatMap((path) => findNodes(sources.get(path), ts.isClassDeclaration))
    .flatMap((node) => decorated(node, sources) ?? []);
}

/** Where a value is written, through constants and imports. */
function writtenAt(node: TS.Node, sources: Sources, depth = 0): TS.Node {
  let next: TS.Node | undefined;
  if (ts.isIdentifier(node)) next = findDeclaration(node.text, node);
  else if (ts.isShorthandPropertyAssignment(node)) next = node.name;
  else if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) next = node.initializer;
  else if (
    ts.isAsExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
    next = node.expression;
  else if (ts.isPropertyAccessExpression(node)) {
    const [owner] = sources.evaluator.of(node.expression);
    if (owner?.kind === 'node')
      next = ts.isSourceFile(owner.node)
        ? findDeclaration(node.name.text, owner.node)
        : findMember(owner.node, node.name.text);
  } else if (isImport(node)) {
    const origin = findImport(sources, node);
    next = origin && 'node' in origin ? origin.node : undefined;
  }
  return next && depth < 20 ? writtenAt(next, sources, depth + 1) : node;
}

/** The templates that stand in these files. A template that components share is there once. */
export function findTemplates(
  classes: readonly Decorated[],
  files: ReadonlySet<string>,
  sources: Sources,
): TemplateSite[] {
  const sites = new Map<string | TS.Node, TemplateSite>();
  for (const component of classes.filter(({ kind }) => kind === 'Component')) {
    const { metadata } = component;
    const url = exactText(sources.evaluator.of(findMember(metadata, 'templateUrl')));
    const inline = findMember(metadata, 'template');
    const id = url
      ? resolve(dirname(sources.pathOf(component.node)), url)
      : inline && writtenAt(inline, sources);
    if (!id) continue;
    const path = typeof id === 'string' ? id : sources.pathOf(id);
    if (!files.has(path)) continue;
    const site = sites.get(id) ?? { path, components: [], ...readTemplate(id, sources) };
    site.components.push(component);
    sites.set(id, site);
  }
  // A constant that is one component's template may also be a part of another's.
  for (const [id, { components }] of sites) {
    if (typeof id === 'string' || !ts.isTemplateExpression(id)) continue;
    for (const { expression } of id.templateSpans)
      sites.get(writtenAt(expression, sources))?.components.push(...components);
  }
  return [...sites.values()];
}

function readTemplate(
  id: string | TS.Node,
  sources: Sources,
): Pick<TemplateSite, 'offset' | 'template'> {
  if (typeof id === 'string') return { offset: 0, template: plainText(sources.read(id).text) };
  const isLiteral = ts.isStringLiteralLike(id) || ts.isTemplateExpression(id);
  return {
    offset: id.getStart(),
    template: isLiteral ? literalText(id, sources.evaluator) : undefined,
  };
}
