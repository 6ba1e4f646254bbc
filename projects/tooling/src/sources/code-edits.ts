import type TS from 'typescript';
import type { Splice } from '../edits/splices';
import { eolOf } from '../files/line-ends';
import { findDeclaration, findMember } from './declarations';
import { importedName } from './imports';
import { ts } from './typescript';

function insertAt(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

/** What stands between a node and the one before it: its line break and indentation, or a space. */
export function gapBefore(node: TS.Node): string {
  const lead = node.getSourceFile().text.slice(node.pos, node.getStart());
  return /\r?\n[ \t]*$/.exec(lead)?.[0] ?? ' ';
}

/** Adds to the end of a list of items, properties, arguments or imports, in the list's own layout. */
export function appendTo(list: TS.NodeArray<TS.Node>, added: readonly string[]): Splice {
  const last = list.at(-1);
  return last
    ? insertAt(last.end, added.map((each) => `,${gapBefore(last)}${each}`).join(''))
    : insertAt(list.pos, added.join(', '));
}

/** Adds to the list that a property holds. Gives nothing where a spread may hold that property. */
export function addToProperty(
  object: TS.ObjectLiteralExpression,
  name: string,
  added: readonly string[],
): Splice[] | undefined {
  const property = findMember(object, name);
  const items = added.join(', ');
  if (
    object.properties.some(
      (each) => ts.isSpreadAssignment(each) && each.pos > (property?.pos ?? -1),
    )
  )
    return undefined;
  if (!property) return [appendTo(object.properties, [`${name}: [${items}]`])];
  if (!ts.isPropertyAssignment(property))
    return [insertAt(property.end, `: [...${name}, ${items}]`)];
  const value = property.initializer;
  // A constant may be other components' too, so it stays as it is.
  return ts.isArrayLiteralExpression(value)
    ? [appendTo(value.elements, added)]
    : [insertAt(value.getStart(), '[...'), insertAt(value.end, `, ${items}]`)];
}

/** The imports that a file gains, written in its own style. */
export class NewImports {
  /** By module, then by export: the name that it has in the file. */
  readonly #added = new Map<string, Map<string, string>>();
  readonly #declarations: TS.ImportDeclaration[];

  constructor(private readonly file: TS.SourceFile) {
    this.#declarations = file.statements.filter(ts.isImportDeclaration);
  }

  /** Imports a symbol unless the file has it, and gives its name there, which is `alias` if its own is taken. */
  use(name: string, module: string, alias = `${name}_`): string {
    const known = this.#listsOf(module)
      .flatMap(({ elements }) => [...elements])
      .find((each) => !each.isTypeOnly && importedName(each) === name);
    if (known) return known.name.text;
    const names = this.#added.get(module) ?? new Map<string, string>();
    let local = name === 'default' || findDeclaration(name, this.file) ? alias : name;
    while (findDeclaration(local, this.file)) local += '_';
    this.#added.set(module, names.set(name, local));
    return local;
  }

  splices(): Splice[] {
    const last = this.#declarations.at(-1);
    const { text } = this.file;
    const eol = eolOf(text);
    const quote = last?.moduleSpecifier.getText()[0] ?? "'";
    const semicolon = last && !last.getText().endsWith(';') ? '' : ';';
    return [...this.#added].flatMap(([module, names]) => {
      const statement = (clause: string): Splice => {
        const line = `import ${clause} from ${quote}${module}${quote}${semicolon}`;
        if (!last) return insertAt(0, line + eol);
        const comment = /^[ \t]*\/\/.*/.exec(text.slice(last.end))?.[0] ?? '';
        return insertAt(last.end + comment.length, eol + line);
      };
      const whole = names.get('default');
      const named = [...names]
        .filter(([name]) => name !== 'default')
        .map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      const list = this.#listsOf(module).at(0);
      const splices = whole ? [statement(whole)] : [];
      if (named.length)
        splices.push(list ? appendTo(list.elements, named) : statement(`{ ${named.join(', ')} }`));
      return splices;
    });
  }

  #listsOf(module: string): TS.NamedImports[] {
    return this.#declarations.flatMap(({ moduleSpecifier, importClause: clause }) =>
      (moduleSpecifier as TS.StringLiteral).text === module &&
      clause?.namedBindings &&
      !ts.isTypeOnlyImportDeclaration(clause) &&
      ts.isNamedImports(clause.namedBindings)
        ? [clause.namedBindings]
        : [],
    );
  }
}
