import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

export function readTokens(page) {
  return new MarkdownIt({ html: true }).parse(readFileSync(page, 'utf8'), {});
}

function anchors(page) {
  const slugger = new Slugger();
  return readTokens(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) => slugger.slug(content));
}

/** The relative links of a page that lead to no file or heading. */
export function brokenLinks(page) {
  return readTokens(page)
    .flatMap((token) => token.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => {
      if (!link || /^[a-z]+:/.test(link)) return false;
      const [path, anchor] = link.split('#');
      const target = path ? resolve(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
    });
}
