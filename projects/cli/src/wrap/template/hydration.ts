import * as ng from '@angular/compiler';
import { isCustom, saysTranslate } from './elements';
import { isProse } from './sentences';

function mayShowText(node: ng.Node): boolean {
  if (node instanceof ng.Block) return node.children.some(mayShowText);
  if (!(node instanceof ng.Element))
    return isProse(node) || (node instanceof ng.Text && node.value.includes('{{'));
  if (saysTranslate(node) === false) return false;
  const hasText = /\s\[?(?:attr\.)?(alt|aria-label|placeholder|title|translate)\b/;
  return (
    isCustom(node) ||
    hasText.test(node.startSourceSpan.toString()) ||
    node.children.some(mayShowText)
  );
}

/**
 * Why a `@defer` block would keep the server's language after a switch, if so.
 * @param switches The component's fields that hold `injectLanguageDiffersFromServer()`.
 * @param isReplaced A `@for` around it renders it anew for each language.
 */
export function whyNotHydrated(
  block: ng.Block,
  switches: readonly string[],
  isReplaced: boolean,
): string | undefined {
  if (block.name !== 'defer' || isReplaced) return undefined;
  const triggers = block.parameters
    .map(({ expression }) => expression)
    .filter((each) => /^hydrate\s/.test(each));
  const follows = (trigger: string): boolean =>
    /^hydrate\s+on\s.*\b(immediate|idle|timer)\b/s.test(trigger) ||
    trigger.split(/[^\w$]+/).some((name) => switches.includes(name));
  if (!triggers.length || triggers.some(follows) || !mayShowText(block)) return undefined;
  return triggers.some((each) => /^hydrate\s+never/.test(each))
    ? `it is never hydrated, and so keeps the server's language after a switch; put it in a @for over the current language`
    : `until it is hydrated, it keeps the server's language after a switch; add "hydrate when isOutdated()", with a field isOutdated = injectLanguageDiffersFromServer() from ngx-phrasebook/ssr`;
}

/** Such as `@for (lang of [i18n.lang()]; track lang)`. */
export function loopsOverLanguage({ name, parameters }: ng.Block): boolean {
  return name === 'for' && /\sof\s+\[[^,]*lang[^,]*]/i.test(parameters[0]?.expression ?? '');
}
