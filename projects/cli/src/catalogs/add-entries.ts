import type { Splice } from '@phrasebook/tooling';
import type { CatalogFile, Entry } from './catalog-file';
import { type Layout } from './layout';

type Tree = Map<string, string | null | Tree>;

/** The deepest group that the file has for a key, and the rest of the key. */
function findOwner(file: CatalogFile, key: string): [Entry, string] {
  for (let dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
    const group = file.groups.get(key.slice(0, dot));
    if (group?.kind === 'group') return [group, key.slice(dot + 1)];
  }
  return [file.root, key];
}

function plant(
  tree: Tree,
  taken: ReadonlySet<string>,
  parts: string[],
  value: string | null,
): void {
  const [first, ...rest] = parts;
  const branch = tree.get(first);
  // Where a message is in the way, `a` and `a.b` stand side by side.
  if (!rest.length || taken.has(first) || (branch !== undefined && !(branch instanceof Map))) {
    tree.set(parts.join('.'), value);
  } else {
    if (!branch) tree.set(first, new Map());
    plant(tree.get(first) as Tree, new Set(), rest, value);
  }
}

interface Style {
  readonly layout: Layout;
  readonly lists: ReadonlySet<string>;
}

/** `indent` is that of the value's own line; without it, all goes on one line. */
function print(
  style: Style,
  key: string,
  value: string | null | Tree,
  indent: string | undefined,
): string {
  const { layout, lists } = style;
  if (!(value instanceof Map)) return layout.literal(value);
  const inner = indent === undefined ? undefined : indent + layout.unit;
  const [open, close] =
    inner === undefined ? [' ', ' '] : [layout.eol + inner, layout.eol + indent];
  const isList = lists.has(key) && [...value.keys()].every((name, index) => name === `${index}`);
  const members = [...value].map(([name, child]) => {
    const text = print(style, `${key}.${name}`, child, inner);
    return open + (isList ? text : layout.member(name, text));
  });
  return isList ? `[${members.join(',')}${close}]` : `{${members.join(',')}${close}}`;
}

/** The new members by the index of the entry that they follow. A sorted group stays sorted. */
function arrange(members: Entry[], tree: Tree): Map<number, string[]> {
  const isSorted =
    members.length > 2 &&
    members.every((each, index) => !index || members[index - 1].name < each.name);
  if (!isSorted) return new Map([[members.length - 1, [...tree.keys()]]]);
  const places = new Map<number, string[]>();
  let index = -1;
  for (const name of [...tree.keys()].sort()) {
    while (index + 1 < members.length && members[index + 1].name < name) index++;
    if (!places.has(index)) places.set(index, []);
    places.get(index)?.push(name);
  }
  return places;
}

function insert(style: Style, owner: Entry, tree: Tree): Splice[] {
  const { layout } = style;
  const members = owner.children ?? [];
  const last = members.at(-1);
  const outer = owner.parent ? layout.indentOf(owner) : '';
  const indent = last
    ? layout.indentOf(last)
    : outer === undefined
      ? undefined
      : outer + layout.unit;
  const lead = indent === undefined ? ' ' : layout.eol + indent;
  const at = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

  return [...arrange(members, tree)].flatMap(([index, names]) => {
    const text = names
      .map(
        (name) =>
          lead +
          layout.member(
            name,
            print(
              style,
              owner.parent ? `${owner.key}.${name}` : name,
              tree.get(name) ?? null,
              indent,
            ),
          ),
      )
      .join(',');
    const after = (offset: number): number =>
      indent === undefined ? offset : layout.endOfLine(offset);
    if (!last) {
      const inside = layout.text.slice(owner.valueStart + 1, owner.end - 1);
      const close = indent === undefined ? ' ' : layout.eol + outer;
      return [
        {
          start: owner.valueStart + 1,
          end: owner.end - 1,
          text:
            inside.trimEnd() +
            (/\/\//.test(inside) && indent === undefined ? layout.eol : '') +
            text +
            close,
        },
      ];
    }
    if (index < 0) return [at(after(owner.valueStart + 1), `${text},`)];
    const { end } = members[index];
    const comma = layout.commaAfter(members[index]);
    return comma === undefined
      ? [at(end, ','), at(after(end), text)]
      : [at(after(comma + 1), `${text},`)];
  });
}

/** The splices that add these keys, none of which the file has yet. */
export function addEntries(
  file: CatalogFile,
  layout: Layout,
  added: ReadonlyMap<string, string | null>,
  lists: ReadonlySet<string>,
): Splice[] {
  const owners = new Map<Entry, { tree: Tree; taken: Set<string> }>();
  // A key that begins another goes in first, so that it does not find a group in its place.
  const starts = new Set(
    [...added.keys()].flatMap((key) =>
      [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index)),
    ),
  );
  const first = [...added.keys()].filter((key) => starts.has(key)).sort();
  for (const key of new Set([...first, ...added.keys()])) {
    const [owner, rest] = findOwner(file, key);
    let plan = owners.get(owner);
    if (!plan)
      owners.set(
        owner,
        (plan = { tree: new Map(), taken: new Set(owner.children?.map(({ name }) => name)) }),
      );
    const parts = rest.split('.');
    const isWhole =
      layout.isFlat ||
      parts.length > 20 ||
      parts.some((part) => !/^\S+$/.test(part) || part === '__proto__');
    plant(plan.tree, plan.taken, isWhole ? [rest] : parts, added.get(key) ?? null);
  }
  return [...owners].flatMap(([owner, { tree }]) => insert({ layout, lists }, owner, tree));
}
