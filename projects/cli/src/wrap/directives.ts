import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { findMember, findNodes, nameOf, readSource, ts } from '@phrasebook/tooling/sources';
import type { Directive } from './template';

/** What one class says of itself, apart from what it inherits. */
interface Declared extends Omit<Directive, 'input'> {
  /** By the name in a template: the field, where it is known. */
  readonly inputs: ReadonlyMap<string, string | undefined>;
}

function stringsIn(node: TS.Node | undefined): string[] {
  return Array.from(node?.getText().matchAll(/(["'`])(.*?)\1/gs) ?? [], ([, , text]) => text);
}

/** A library's class has `static ɵcmp: ɵɵComponentDeclaration<Class, selector, …>` in its types. */
function compiled(node: TS.ClassDeclaration): Declared | undefined {
  const component = findMember(node, 'ɵcmp');
  const member = component ?? findMember(node, 'ɵdir');
  const type = member && ts.isPropertyDeclaration(member) ? member.type : undefined;
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  const [, selector, , fields, , queries, slots, , hosts] = type.typeArguments ?? [];
  const inputs = new Map<string, string | undefined>(
    stringsIn(hosts).map((name) => [name, undefined]),
  );
  for (const field of fields && ts.isTypeLiteralNode(fields) ? fields.members : []) {
    const alias = /:\s*(?:{\s*"alias":\s*)?"([^"]+)"/.exec(field.getText())?.[1];
    inputs.set(alias ?? nameOf(field) ?? '', nameOf(field));
  }
  return {
    selector: stringsIn(selector).at(0)?.replaceAll('\\n', ' '),
    inputs,
    slots: component && stringsIn(slots).filter((each) => each !== '*'),
    hasQueries: stringsIn(queries).length > 0,
  };
}

/** The name under which a field is an input, if it is one. */
function inputName(member: TS.Node & TS.NamedDeclaration): string | undefined {
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  const decorator = decorators.map((each) => each.getText()).find((each) => /^@Input\b/.test(each));
  const value = ts.isPropertyDeclaration(member) ? (member.initializer?.getText() ?? '') : '';
  const code = decorator ?? (/^(input|model)(\.required)?[<(]/.test(value) ? value : undefined);
  return code && (/(?:^@Input\(|\balias:)\s*['"]([^'"]+)/.exec(code)?.[1] ?? nameOf(member));
}

function slotsOf(metadata: TS.Node): string[] {
  const [url] = stringsIn(findMember(metadata, 'templateUrl'));
  const path = url && resolve(dirname(metadata.getSourceFile().fileName), url);
  const inline = findMember(metadata, 'template')?.getText() ?? '';
  const template = path && existsSync(path) ? readSource(path) : inline;
  // A template that is written elsewhere may project anything.
  if (!template.includes('<ng-content')) return ['*'];
  return Array.from(
    template.matchAll(/<ng-content\s[^>]*?select=\\?(["'])(.*?)\\?\1/gs),
    ([, , selector]) => selector,
  );
}

function written(node: TS.ClassDeclaration): Declared | undefined {
  const call = ts
    .getDecorators(node)
    ?.map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => /^(Component|Directive)$/.test(expression.getText()));
  if (!call) return undefined;
  const metadata = call.arguments.at(0) ?? call;
  const listed = ['inputs', 'hostDirectives'].flatMap((each) =>
    stringsIn(findMember(metadata, each)),
  );
  const inputs = new Map<string, string | undefined>(
    listed.map((each) => [each.replace(/.*:\s*/, ''), undefined]),
  );
  for (const member of node.members) {
    const name = inputName(member);
    if (name) inputs.set(name, nameOf(member));
  }
  return {
    selector: stringsIn(findMember(metadata, 'selector')).at(0),
    inputs,
    slots: call.expression.getText() === 'Component' ? slotsOf(metadata) : undefined,
    hasQueries: /contentChild/i.test(node.getText()),
  };
}

/** The class and those that it extends. Nothing stands for one that cannot be followed. */
function lineage(node: TS.ClassDeclaration, checker: TS.TypeChecker): (Declared | undefined)[] {
  const own = compiled(node) ?? written(node) ?? { inputs: new Map(), hasQueries: false };
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  if (!clause) return [own];
  const base = checker.getTypeAtLocation(clause.types[0].expression).getSymbol()?.valueDeclaration;
  const isFollowed = base && base !== node && ts.isClassDeclaration(base);
  return [own, ...(isFollowed ? lineage(base, checker) : [undefined])];
}

function takesAnyText(node: TS.Node, field: string, checker: TS.TypeChecker): boolean {
  const symbol = checker.getTypeAtLocation(node).getProperty(field);
  if (!symbol) return true;
  const type = checker.getTypeOfSymbol(symbol);
  const isSignal = /^(Input|Model)Signal/.test(type.getSymbol()?.name ?? '');
  const taken = (isSignal && checker.getTypeArguments(type as TS.TypeReference).at(-1)) || type;
  return checker.isTypeAssignableTo(checker.getStringType(), taken);
}

/** The components and directives of an app, and of the libraries that it imports. */
export function findDirectives(program: TS.Program): Directive[] {
  const checker = program.getTypeChecker();
  return program
    .getSourceFiles()
    .filter(({ text }) => /@(Component|Directive)\(|ɵ(cmp|dir)\b/.test(text))
    .flatMap((file) => findNodes(file, ts.isClassDeclaration))
    .flatMap((node): Directive | [] => {
      const own = compiled(node) ?? written(node);
      if (!own?.selector) return [];
      const input: Directive['input'] = (name) => {
        const classes = lineage(node, checker);
        const owner = classes.find((each) => each?.inputs.has(name));
        if (!owner) return classes.includes(undefined) ? 'unknown' : 'none';
        const field = owner.inputs.get(name);
        return !field || takesAnyText(node, field, checker) ? 'text' : 'other';
      };
      return { selector: own.selector, slots: own.slots, hasQueries: own.hasQueries, input };
    });
}
