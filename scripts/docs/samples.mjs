import { readTokens } from './links.mjs';

/**
 * A page's samples, as files by name. A `ts` block is a file of its own. Any block that follows
 * `<!-- file: name -->` gets that name, so that others can import it.
 */
export function readSamples(page) {
  const files = {};
  readTokens(page).forEach((token, index, tokens) => {
    if (token.type !== 'fence') return;
    const name = /^<!-- file: (\S+) -->/.exec(tokens[index - 1]?.content)?.[1];
    if (name) files[name] = token.content;
    else if (token.info === 'ts') files[`line-${token.map[0] + 1}.ts`] = token.content;
    else if (token.info === 'html') {
      throw new Error(`${page}: put the template into a component, so that it is compiled.`);
    }
  });
  return files;
}
