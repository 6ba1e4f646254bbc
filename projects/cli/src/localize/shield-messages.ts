import { type TextFile, applySplices } from '@phrasebook/tooling';
import { liveMessages } from './live-messages';

const SHIELD = '<!-- prettier-ignore -->';

/**
 * Angular's CLI runs Prettier on what a schematic writes. White space counts in a message's id, so
 * an `i18n` element that stays would lose its translations.
 */
export function shieldMessages(file: TextFile): TextFile {
  const { path, text } = file;
  const starts = new Set(liveMessages(path, text).flatMap(({ element }) => element ?? []));
  const splices = [...starts]
    .filter((start) => text[start] === '<' && !text.slice(0, start).trimEnd().endsWith(SHIELD))
    .map((start) => ({ start, end: start, text: SHIELD }));
  return { ...file, text: applySplices(text, splices) };
}
