import type * as ng from '@angular/compiler';
import { type Box, boxesOf, newBox } from './boxes';
import { Unsafe } from './parts';

/** A selector that may notice one more element between a parent and its children. */
export interface StyleRule {
  /** The selector and its file, for a report. */
  readonly shown: string;
  /** It depends on parents, siblings or position. */
  readonly isStructural: boolean;
  /** It makes a flex or grid container. */
  readonly isLayout: boolean;
  matches(box: Box): boolean;
}

/** In Tailwind, Bootstrap and their like, with any breakpoint. */
export const LAYOUT_CLASS = /(^|[\s:])(d-(\w+-)?)?(inline-)?(flex|grid)(\s|$)/;
export const LAYOUT_VALUE = /flex|grid/;
/** Material's flex containers. */
const MATERIAL_LAYOUT =
  /^mat-(toolbar(-row)?|card(-actions|-header)?|(header-|footer-)?cell|panel-(title|description)|dialog-actions|action-row|tree-node|grid-tile(-header|-footer)?)$/;

function within(box: Box): Box[] {
  return [box, ...box.children.flatMap(within)];
}

/** Runs `look` while a `<translate-rich>` stands around these children. */
function whileWrapped<T>(parent: Box, moved: Box[], look: () => T): T {
  const { children } = parent;
  const wrapper = { ...newBox('translate-rich', parent), children: moved };
  parent.children = [...new Set(children.map((each) => (moved.includes(each) ? wrapper : each)))];
  for (const each of moved) each.parent = wrapper;
  const result = look();
  for (const each of moved) each.parent = parent;
  parent.children = children;
  return result;
}

function looksLikeLayout({ name, attributes }: Box): boolean {
  const display = /\bdisplay\W*:([^;]*)/.exec(
    attributes.get('style') ?? attributes.get('ngstyle') ?? '',
  );
  return (
    LAYOUT_VALUE.test(display?.[1] ?? attributes.get('style.display') ?? '') ||
    LAYOUT_CLASS.test(attributes.get('class') ?? '') ||
    attributes.has('fxlayout') ||
    attributes.has('mat-dialog-actions') ||
    MATERIAL_LAYOUT.test(name)
  );
}

/** Tells what the app's styles make of a `<translate-rich>` around a sentence. */
export class StyleGuard {
  #boxes?: Map<ng.Element, Box>;

  constructor(
    private readonly nodes: readonly ng.Node[],
    private readonly rules: () => readonly StyleRule[] = () => [],
  ) {}

  /** Throws if a selector would then choose other elements. */
  assertSameMatches(tags: readonly ng.Element[]): void {
    const moved = this.#outermost(tags);
    const parent = moved.at(0)?.parent;
    if (!parent) return;
    const near = [parent, ...new Set([...parent.children, ...moved.flatMap(within)])];
    const rules = this.rules().filter(({ isStructural }) => isStructural);
    const chosen = (): boolean[][] => rules.map((rule) => near.map((box) => rule.matches(box)));
    const before = chosen();
    const index = whileWrapped(parent, moved, chosen).findIndex((after, rule) =>
      after.some((matches, box) => matches !== before[rule][box]),
    );
    if (index >= 0)
      throw new Unsafe(
        `<translate-rich> would change what ${rules[index].shown} selects; select by a class or as a descendant, and run again`,
      );
  }

  /** Whether the sentence's texts and tags may be the items of a flex or grid container. */
  areItems(tags: readonly ng.Element[]): boolean {
    const parent = this.#outermost(tags).at(0)?.parent;
    return (
      !!parent &&
      (looksLikeLayout(parent) ||
        this.rules().some((rule) => rule.isLayout && rule.matches(parent)))
    );
  }

  #outermost(tags: readonly ng.Element[]): Box[] {
    const all = (this.#boxes ??= boxesOf(this.nodes));
    const boxes = tags.flatMap((tag) => all.get(tag) ?? []);
    return boxes.filter(({ parent }) => !boxes.includes(parent as Box));
  }
}
