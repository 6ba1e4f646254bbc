import type * as ng from '@angular/compiler';
import { type Box, boxesOf, newBox } from './boxes';
import { childrenClassOf, isLayout } from './known-styles';
import { refuse } from './parts';
import type { StyleRule, Styles } from './styles';

/** The name of an icon in a font. */
const LIGATURE = /^[a-z][a-z\d_]*$/;

interface Page {
  readonly boxes: ReadonlyMap<ng.Element, Box>;
  readonly rules: readonly StyleRule[];
}

function pageOf(nodes: readonly ng.Node[], { host, rules }: Styles): Page {
  const boxes = boxesOf(nodes, host);
  const classes = new Set(
    [...boxes.values()].flatMap(({ attributes }) => attributes.get('class')?.split(' ')),
  );
  // A framework has thousands of rules, and a template the classes of few.
  return { boxes, rules: rules.filter(({ needs }) => !needs || classes.has(needs)) };
}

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

function wouldChange(selector: string): string {
  return `<translate-rich> would change what ${selector} selects; select by a class or as a descendant, and run again`;
}

/** Tells what the app's styles make of a `<translate-rich>` around a sentence, or of a translation. */
export class StyleGuard {
  #page?: Page;

  constructor(
    private readonly nodes: readonly ng.Node[],
    private readonly styles: () => Styles = () => ({ rules: [] }),
  ) {}

  /** Throws if a selector would then choose other elements. */
  assertSameMatches(tags: readonly ng.Element[]): void {
    const moved = this.#outermost(tags);
    const parent = moved.at(0)?.parent;
    if (!parent) return;
    const utility = childrenClassOf(parent);
    refuse(utility && wouldChange(`the class "${utility}"`));
    const near = [parent, ...new Set([...parent.children, ...moved.flatMap(within)])];
    const rules = this.#read.rules.filter(({ isStructural }) => isStructural);
    const chosen = (): boolean[][] => rules.map((rule) => near.map((box) => rule.matches(box)));
    const before = chosen();
    const index = whileWrapped(parent, moved, chosen).findIndex((after, rule) =>
      after.some((matches, box) => matches !== before[rule][box]),
    );
    if (index >= 0) refuse(wouldChange(rules[index].shown));
  }

  /** Whether the sentence's texts and tags may be the items of a flex or grid container. */
  areItems(tags: readonly ng.Element[]): boolean {
    const parent = this.#outermost(tags).at(0)?.parent;
    return (
      !!parent &&
      (isLayout(parent) || this.#read.rules.some((rule) => rule.isLayout && rule.matches(parent)))
    );
  }

  /** Throws if the element's font draws these words as icons, which a translation would undo. */
  assertNoIcons(texts: readonly string[], element: ng.Element | undefined): void {
    if (!element || !texts.some((text) => LIGATURE.test(text))) return;
    const box = this.#read.boxes.get(element);
    const rule = box && this.#read.rules.find((each) => each.isIconFont && each.matches(box));
    if (rule) refuse(`${rule.shown} shows it as an icon; give its element translate="no"`);
  }

  get #read(): Page {
    return (this.#page ??= pageOf(this.nodes, this.styles()));
  }

  #outermost(tags: readonly ng.Element[]): Box[] {
    const boxes = tags.flatMap((tag) => this.#read.boxes.get(tag) ?? []);
    return boxes.filter(({ parent }) => !boxes.includes(parent as Box));
  }
}
