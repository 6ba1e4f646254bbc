import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { findDeclaration, findMember, ts } from '@phrasebook/tooling/sources';
import type { Decorated, TemplateSite } from '../classes';
import type { Sources } from '../sources';
import { ClassFlow, type Origin } from './class-flow';
import { takesAnyString } from './field-types';
import type { Outsiders } from './outsiders';
import { ANY, CALL, type Path, isSame, overlaps, reveals } from './paths';
import { type MessageOf, type Read, readsOf } from './template-reads';
import { isTextName, wordingOf } from './wording';

type Text = Origin & { readonly node: TS.StringLiteralLike };

/** The strings in a component's members that its template shows. */
export interface ShownFields {
  readonly site: TemplateSite;
  /** Those that go nowhere else, and so can be keys. */
  readonly keys: readonly TS.StringLiteralLike[];
  /** Those that could be keys too, but whose type the pipe would refuse, as the app has typed keys. */
  readonly untyped: readonly TS.StringLiteralLike[];
  readonly others: readonly TS.StringLiteralLike[];
  /** Where in the template the pipe then has to stand. */
  readonly pipes: readonly number[];
  /** The types that let a field take another key later. */
  readonly annotations: readonly Splice[];
}

const TYPED_KEYS = /\binterface\s+TranslationKeys\b/;
/** An object with one of these is an entry of a menu or a table's column, so its `name` is no person's. */
const ENTRY = ['url', 'link', 'route', 'routerLink', 'path', 'href', 'icon', 'field'];

function isText(origin: Origin): origin is Text {
  return ts.isStringLiteralLike(origin.node);
}

function isMarkedKey({ node }: Origin): boolean {
  return ts.isCallExpression(node) && /^(_|marker)$/.test(node.expression.getText());
}

/** Names, places and dates are shown too, but are the same in each language or come from a server one day. */
function isForTranslators({ node, path }: Text): boolean {
  const wording = wordingOf(node.text);
  if (wording === 'none' || /[{}]/.test(node.text)) return false;
  const names = path.filter((step) => step !== ANY && step !== CALL);
  const name = names[names.length - 1];
  if (/names?$/i.test(name))
    return (
      ts.isPropertyAssignment(node.parent) &&
      ENTRY.some((each) => findMember(node.parent.parent, each))
    );
  // In `labels = { open: 'Open' }`, the telling name is the object's.
  if (isTextName(name) || (!path.includes(ANY) && isTextName(path[0])))
    return (
      wording !== 'faint' ||
      /\s/.test(node.text) ||
      (path.includes(ANY) && !/status|error/i.test(name))
    );
  return wording === 'sentence' && /^\p{L}\S* \p{Ll}|\p{Lo}{6}/u.test(node.text);
}

/** Works out which strings of one component reach nothing but the screen. */
class Proof {
  constructor(
    private readonly component: Decorated,
    private readonly flow: ClassFlow,
    private readonly reads: readonly Read[],
    private readonly outsiders: Outsiders,
    private readonly sources: Sources,
  ) {}

  /** A pipe translates all that passes it, so the strings that share one become keys together or not at all. */
  keysAmong(texts: readonly Text[]): Text[] {
    const members = [...new Set(texts.map(({ path }) => path[0]))].filter((each) =>
      this.#isOwn(each),
    );
    let keys = texts.filter((each) => members.includes(each.path[0]) && this.#staysOnScreen(each));
    for (let count = -1; count !== keys.length;) {
      count = keys.length;
      const known = new Set<Origin>(keys);
      const blocked = this.reads.filter(
        (read) => read.kind !== 'other' && !this.#getsOnly(read, known),
      );
      keys = keys.filter(({ path }) => !blocked.some((read) => isSame(read.path, path)));
    }
    return keys;
  }

  /** Whether TypeScript infers the type at this path from keys alone, so that a typed pipe takes it. */
  hasTypeOfKeys({ path }: Text): boolean {
    const { blanks, types, writes } = this.flow;
    const wider = [...blanks, ...writes, ...types.map((each) => each.path)];
    return !wider.some((each) => overlaps(each, path));
  }

  /** `_('a')` has the type `'a'`, so a field that is set again needs a wider one. */
  annotationFor({ node, path }: Text): Splice | undefined {
    if (!this.#needsType(path)) return undefined;
    const member = findMember(this.component.node, path[0]) as TS.PropertyDeclaration;
    const { initializer, name } = member;
    if (initializer === node) return { start: name.end, end: name.end, text: ': string' };
    if (!initializer || initializer !== node.parent) return undefined;
    const { end } = (initializer as TS.CallExpression).expression;
    return { start: end, end, text: '<string>' };
  }

  #needsType(path: Path): boolean {
    const { writes, types } = this.flow;
    const isDeclared = types.some(
      (each) =>
        !ts.isParameter(each.node.parent) &&
        each.path.length <= path.length &&
        overlaps(each.path, path),
    );
    return !isDeclared && writes.some((each) => overlaps(each, path));
  }

  #isOwn(name: string): boolean {
    const member = findMember(this.component.node, name);
    if (!member || ts.isParameter(member)) return false;
    const modifiers = (member as TS.PropertyDeclaration).modifiers ?? [];
    const hasSetter = this.component.node.members.some(
      (each) => ts.isSetAccessor(each) && each.name.getText() === name,
    );
    return (
      !hasSetter &&
      !modifiers.some((each) => ts.isDecorator(each) || /^(static|async)$/.test(each.getText())) &&
      !this.outsiders.mayUse(this.component, name)
    );
  }

  #staysOnScreen(text: Text): boolean {
    const { node, path } = text;
    const { flow, reads, sources } = this;
    const marker = findDeclaration('_', node);
    const isMarkerHidden = marker && marker !== findDeclaration('_', node.getSourceFile());
    if (isMarkerHidden || flow.escapes.some((each) => reveals(each, path))) return false;
    const isPiped = (read: Read): boolean =>
      isSame(read.path, path) &&
      (read.kind === 'translated' || (read.kind === 'shown' && read.end !== undefined));
    return (
      reads.every(
        (read) => read.kind === 'argument' || !reveals(read.path, path) || isPiped(read),
      ) &&
      flow.types
        .filter((each) => each.path.length <= path.length && overlaps(each.path, path))
        .every((each) => takesAnyString(each.node, path.slice(each.path.length), sources)) &&
      (!this.#needsType(path) || this.#isPlainString(path))
    );
  }

  /** Whether the field starts as `'…'` or `signal('…')`. */
  #isPlainString([name]: Path): boolean {
    const { initializer: value } = findMember(this.component.node, name) as TS.PropertyDeclaration;
    const start = value && ts.isCallExpression(value) ? value.arguments[0] : value;
    return !!start && ts.isStringLiteralLike(start);
  }

  #getsOnly({ kind, path }: Read, keys: ReadonlySet<Origin>): boolean {
    if (kind === 'argument') return true;
    const origins = this.flow.origins.filter((each) => overlaps(each.path, path));
    // A string that already passes the pipe is a key, unless those beside it are marked as such.
    if (kind === 'translated' && !origins.some(isMarkedKey)) return false;
    return origins.every((each) => keys.has(each) || (kind === 'translated' && isMarkedKey(each)));
  }
}

export interface FieldContext {
  readonly outsiders: Outsiders;
  readonly sources: Sources;
  readonly messageOf: MessageOf;
  /** Whether a string may be converted or listed at all. */
  readonly isWanted: (node: TS.StringLiteralLike) => boolean;
}

export function findShownFields(
  site: TemplateSite,
  { outsiders, sources, messageOf, isWanted }: FieldContext,
): ShownFields[] {
  return site.components.flatMap((component) => {
    const flow = new ClassFlow(component.node, outsiders);
    const texts = flow.origins
      .filter(isText)
      .filter(({ node }) => wordingOf(node.text) !== 'none' && isWanted(node));
    const reads =
      site.template && texts.length ? readsOf(site.template.text, site.path, messageOf) : undefined;
    if (!reads) return [];
    for (const read of reads)
      if (read.kind === 'argument') flow.pass(read.path, read.method, read.index);
    const isRead = (kind: Read['kind'], { path }: Origin): boolean =>
      reads.some((read) => read.kind === kind && isSame(read.path, path));
    const shown = texts.filter((each) => isRead('shown', each) || isRead('translated', each));
    const proof = new Proof(component, flow, reads, outsiders, sources);
    // Another component may fill a shared template with anything.
    const safe = site.components.length > 1 ? [] : proof.keysAmong(shown.filter(isForTranslators));
    const keys =
      safe.length && outsiders.has(TYPED_KEYS)
        ? proof.keysAmong(safe.filter((each) => proof.hasTypeOfKeys(each)))
        : safe;
    return {
      site,
      keys: keys.map(({ node }) => node),
      untyped: safe.filter((each) => !keys.includes(each)).map(({ node }) => node),
      others: shown
        .filter((each) => !safe.includes(each) && isRead('shown', each))
        .map(({ node }) => node),
      pipes: reads.flatMap((read) =>
        read.kind === 'shown' && keys.some(({ path }) => isSame(path, read.path))
          ? (read.end ?? [])
          : [],
      ),
      annotations: keys.flatMap((each) => proof.annotationFor(each) ?? []),
    };
  });
}
