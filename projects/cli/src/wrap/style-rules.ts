import type { ChildNode, Container } from 'postcss';
import { parse } from 'postcss-scss';
import { hasPseudoElement, isStructural, matchersOf } from './selectors';
import { LAYOUT_CLASS, LAYOUT_VALUE } from './template/known-styles';
import type { StyleRule } from './template/styles';

/** Lists within lists multiply. */
const MOST_SELECTORS = 200;
const ICON_FONT = /\bicons?\b|\b(Material|Google) Symbols\b/i;
const LESS_MIXIN_CALL = /(?<=^|[;{}])(\s*)[.#][\w-](?:[^;{}()]|\([^{}()]*\))*(?=[;}])/gm;

function has(nodes: readonly ChildNode[], fits: (node: ChildNode) => boolean): boolean {
  return nodes.some((node) =>
    node.type === 'atrule' && node.nodes ? has(node.nodes, fits) : fits(node),
  );
}

function setsLayout(node: ChildNode): boolean {
  if (node.type === 'decl') return node.prop === 'display' && LAYOUT_VALUE.test(node.value);
  return node.type === 'atrule' && node.name === 'apply' && LAYOUT_CLASS.test(node.params);
}

function setsIconFont(node: ChildNode): boolean {
  return node.type === 'decl' && /^font(-family)?$/.test(node.prop) && ICON_FONT.test(node.value);
}

function nest(outer: readonly string[], selector: string): string[] {
  if (!outer.length) return [selector];
  // Unlike `&`, `#{&}` is mere text, and leaves the rule nested.
  const whole = /(?<!#{)&/.test(selector) ? selector : `& ${selector}`;
  return outer.map((each) => whole.replace(/#{&}|&/g, () => each));
}

function rulesOf(selector: string, nodes: readonly ChildNode[], file: string): StyleRule[] {
  const rule = {
    shown: `"${selector.replace(/\s+/g, ' ')}" in ${file}`,
    isStructural: isStructural(selector),
    isLayout: has(nodes, setsLayout) && !hasPseudoElement(selector),
    isIconFont: has(nodes, setsIconFont) && !hasPseudoElement(selector),
  };
  const sets = has(nodes, ({ type }) => type === 'decl' || type === 'atrule');
  return sets && (rule.isStructural || rule.isLayout || rule.isIconFont)
    ? matchersOf(selector).map((matcher) => ({ ...rule, ...matcher }))
    : [];
}

function rulesIn({ nodes = [] }: Container, outer: readonly string[], file: string): StyleRule[] {
  return nodes.flatMap((node) => {
    // Where a mixin's rules come to stand is not known.
    if (node.type === 'atrule') return node.name === 'mixin' ? [] : rulesIn(node, outer, file);
    if (node.type !== 'rule') return [];
    const selectors = node.selectors.flatMap((each) => nest(outer, each)).slice(0, MOST_SELECTORS);
    return [
      ...selectors.flatMap((selector) => rulesOf(selector, node.nodes, file)),
      ...rulesIn(node, selectors, file),
    ];
  });
}

/** Reads CSS, SCSS and Less. Gives nothing for a text that does not parse. */
export function styleRulesOf(text: string, file: string): StyleRule[] | undefined {
  if (file.endsWith('.sass')) return undefined;
  const scss = file.endsWith('.less')
    ? text.replaceAll('@{', '#{').replace(LESS_MIXIN_CALL, '$1@include mixin')
    : text;
  try {
    // It would otherwise read the source map that a comment names.
    return rulesIn(parse(scss, { map: false }), [], file);
  } catch (error) {
    if ((error as Error).name === 'CssSyntaxError') return undefined;
    throw error;
  }
}
