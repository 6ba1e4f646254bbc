import { type Options, compile } from 'css-select';
import type { ChildNode, Container } from 'postcss';
import { parse } from 'postcss-scss';
import { type Box, HOST } from './template/boxes';
import { LAYOUT_CLASS, LAYOUT_VALUE, type StyleRule } from './template/style-guard';

const POSITION = '(?:first|last|only|nth|nth-last)-(?:child|of-type)';
const STRUCTURAL = new RegExp(`[>+~]|:${POSITION}`);
/** `:hover`, `::before` and the like, which may come to hold for any element. */
const STATE = new RegExp(
  `(?<![\\\\:])::?(?!(?:not|is|where|has|root|${POSITION})(?![\\w-]))[\\w-]+(?:\\([^()]*\\))?`,
  'g',
);
/** Lists within lists multiply. */
const MOST_SELECTORS = 200;

const OPTIONS: Options<Box, Box> = {
  // The tree changes between two questions.
  cacheResults: false,
  relativeSelector: false,
  adapter: {
    isTag: (box): box is Box => !!box,
    getName: ({ name }) => name,
    getAttributeValue: ({ attributes }, name) => attributes.get(name),
    hasAttrib: ({ attributes }, name) => attributes.has(name),
    getParent: ({ parent }) => parent,
    getChildren: ({ children }) => children,
    getSiblings: (box) => box.parent?.children ?? [box],
    getText: () => '',
    removeSubsets: (boxes) => boxes,
  },
};

function matcherOf(selector: string): StyleRule['matches'] | undefined {
  const plain = selector
    .replace(/::ng-deep|\/deep\/|>>>/g, ' ')
    .replace(/:host(-context)?(\([^()]*\))?(\s*:host\b)?/g, HOST)
    .replace(STATE, ':is(*)');
  try {
    return compile(plain, OPTIONS);
  } catch {
    // A part of it is known only to Sass.
    return undefined;
  }
}

function setsLayout(node: ChildNode): boolean {
  if (node.type === 'decl') return node.prop === 'display' && LAYOUT_VALUE.test(node.value);
  if (node.type !== 'atrule') return false;
  return node.name === 'apply' ? LAYOUT_CLASS.test(node.params) : !!node.nodes?.some(setsLayout);
}

function nest(outer: readonly string[], selector: string): string[] {
  if (!outer.length) return [selector];
  return outer.map((each) =>
    selector.includes('&') ? selector.split('&').join(each) : `${each} ${selector}`,
  );
}

function rulesIn({ nodes = [] }: Container, outer: readonly string[], file: string): StyleRule[] {
  return nodes.flatMap((node) => {
    // Where a mixin's rules come to stand is not known.
    if (node.type === 'atrule') return node.name === 'mixin' ? [] : rulesIn(node, outer, file);
    if (node.type !== 'rule') return [];
    const selectors = node.selectors.flatMap((each) => nest(outer, each)).slice(0, MOST_SELECTORS);
    const isLayout = node.nodes.some(setsLayout);
    const own = selectors.flatMap((selector) => {
      const isStructural = STRUCTURAL.test(selector);
      const matches = (isLayout || isStructural) && matcherOf(selector);
      const shown = `"${selector.replace(/\s+/g, ' ')}" in ${file}`;
      return matches ? { shown, isStructural, isLayout, matches } : [];
    });
    return [...own, ...rulesIn(node, selectors, file)];
  });
}

/** Reads CSS, SCSS and the Less that looks like it. What does not parse so has no rules. */
export function styleRulesOf(text: string, file: string): StyleRule[] {
  try {
    // It would otherwise read the source map that a comment names.
    return rulesIn(parse(text, { map: false }), [], file);
  } catch (error) {
    if ((error as Error).name === 'CssSyntaxError') return [];
    throw error;
  }
}
