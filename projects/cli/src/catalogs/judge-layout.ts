import { Failure, shownPath, shownPlace } from '@phrasebook/tooling';
import { count } from '../output';
import { type KeyUses, findsText, readingsOf, startsText } from './key-uses';
import { type Part, has, isNamedFor, nameOfPart } from './parts';

/** So many keys for each that disagrees make the latter a mistake in the code. */
const OVERWHELMING = 10;

const SETTLE =
  'set "namespaces" in phrasebook.config.json: true if the names are part of the keys, false if not';

export interface Verdict {
  /** The app puts each file's name before its keys, and does not merge the files as they are. */
  readonly isSpaced: boolean;
  /** Where the code says otherwise, and how to settle it. */
  readonly doubt?: string;
}

function unclear(dir: string, reason: string): string {
  return `It is not clear whether the names of the files in ${shownPath(dir)} are part of their keys. ${reason}`;
}

function judgeByFiles(dir: string, parts: readonly Part[], hasCode: boolean): boolean {
  const filled = parts.filter(({ file }) => file.values.size);
  const keysOf = ({ file }: Part): string[] => [...file.values.keys()];
  const named = filled.filter((each) => keysOf(each).some((key) => isNamedFor(each.part, key)));
  if (filled.length < 2 || named.length * 2 >= filled.length) return false;
  // Merged files could not have the same keys.
  const keys = filled.flatMap(keysOf);
  if (!hasCode && !named.length && new Set(keys).size < keys.length) return true;
  throw new Failure(unclear(dir, `Name the code that uses them with --src, or ${SETTLE}.`));
}

/** Whether built keys begin with the names of files, and with none of the files' own keys. */
function areBuiltOnNames(parts: readonly Part[], starts: readonly string[]): boolean {
  const keys = parts.flatMap(({ file }) => [...file.values.keys()]);
  return (
    readingsOf(parts, starts).some(startsText) &&
    !starts.some((start) => keys.some((key) => key.startsWith(start)))
  );
}

/** Tells the two layouts of a folder per language apart. A wrong guess would make every key look unused. */
export function judgeLayout(dir: string, parts: readonly Part[], uses: KeyUses): Verdict {
  const used = [...uses.keys.keys()];
  // `en/en.json` has no name to put before its keys, so it reads the same in both layouts.
  const named = parts.filter(({ part }) => nameOfPart(part));
  const asWhole = new Set(used.filter((key) => parts.some(({ file }) => has(file, key))));
  const asSpaced = new Set([
    ...readingsOf(named, used)
      .filter(findsText)
      .map(({ text }) => text),
    ...[...asWhole].filter((key) => !named.some(({ file }) => has(file, key))),
  ]);
  const whole = [...asWhole].filter((key) => !asSpaced.has(key));
  const spaced = [...asSpaced].filter((key) => !asWhole.has(key));
  if (!whole.length && !spaced.length) {
    const isSpaced = areBuiltOnNames(named, uses.starts) || judgeByFiles(dir, parts, !!used.length);
    return { isSpaced };
  }

  const isSpaced = spaced.length > whole.length;
  const [most, strays] = isSpaced ? [spaced, whole] : [whole, spaced];
  if (!strays.length) return { isSpaced };
  const example = (keys: string[], verb: string): string => {
    const places = (uses.keys.get(keys[0]) ?? []).slice(0, 1).map((each) => shownPlace(each));
    return `  ${[...places, `"${keys[0]}"`].join(': ')} ${verb} the name of its file (${count(keys.length, 'such key')}).`;
  };
  const doubt = [
    unclear(dir, 'The code does both:'),
    example(spaced, 'begins with'),
    example(whole, 'lacks'),
    `Correct the wrong one, or ${SETTLE}.`,
  ].join('\n');
  if (most.length < strays.length * OVERWHELMING) throw new Failure(doubt);
  return { isSpaced, doubt };
}
