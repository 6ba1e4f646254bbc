import { readTokens } from '../docs/links.mjs';
import { Failure } from '../lib/commands.mjs';

const MARKER = /^<!-- (\w+)(?:: (\S+))? -->/;
const BEFORE_A_BLOCK = ['file', 'edit', 'excerpt', 'output'];

function markerOf(token) {
  const [, kind, name] = (token?.type === 'html_block' && MARKER.exec(token.content)) || [];
  return { kind, name };
}

function stepsAt(tokens, index) {
  const token = tokens[index];
  const { kind, name } = markerOf(token);
  if (token.type !== 'fence' && !kind) return [];
  const line = token.map[0] + 1;

  if (BEFORE_A_BLOCK.includes(kind)) {
    const block = tokens[index + 1];
    if (block?.type !== 'fence') throw new Failure(`Line ${line}: a block has to follow.`);
    // A reader does not see the comment.
    if (name && !tokens[index - 2].content.includes(`\`${name}\``))
      throw new Failure(`Line ${line}: the paragraph above has to name ${name}.`);
    return [{ kind, name, line, text: block.content }];
  }
  if (kind) return [{ kind, name, line }];
  if (BEFORE_A_BLOCK.includes(markerOf(tokens[index - 1]).kind)) return [];
  if (token.info !== 'sh') throw new Failure(`Line ${line}: say in a comment what this block is.`);
  const commands = token.content.trim().split('\n');
  return commands.map((name, offset) => ({ kind: 'command', name, line: line + 1 + offset }));
}

/**
 * What a page tells its reader to do, in order: a `command` for each line of an `sh` block, and a
 * step for each comment of the form `<!-- kind: name -->`. No block is passed over.
 */
export function readSteps(page) {
  const tokens = readTokens(page);
  return tokens.flatMap((_, index) => stepsAt(tokens, index));
}
