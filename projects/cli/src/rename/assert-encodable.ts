import { type TextFile, decode, encode, shownPath } from '@phrasebook/tooling';
import { refuse } from './rename';

/** A code page writes `?` for a letter that it lacks, which a new name or a moved text may bring. */
export function assertEncodable(file: TextFile): void {
  const { path, text, encoding = 'utf-8' } = file;
  if (encoding.startsWith('utf')) return;
  if (decode(path, Buffer.from(encode(file)), encoding).text !== text)
    refuse(
      `${shownPath(path)} is not Unicode, and lacks letters that it would need. Save it as UTF-8.`,
    );
}
