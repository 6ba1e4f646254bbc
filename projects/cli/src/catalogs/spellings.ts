/** One way to turn a file's name into a namespace. Folders are joined by dots in both. */
export type Convention = (name: string) => string;

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s._-]+/);
}

function pascal(name: string): string {
  return wordsOf(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

const CASES: Convention[] = [
  (name) => name,
  (name) => pascal(name).replace(/^./, (first) => first.toLowerCase()),
  (name) => wordsOf(name).join('-'),
  (name) => wordsOf(name).join('_'),
  pascal,
  (name) => wordsOf(name).join('_').toUpperCase(),
  (name) => name.toUpperCase(),
  (name) => wordsOf(name).join(''),
];

export function withoutFolders(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The likeliest first: `admin/user-list` as `admin.userList`, `adminUserList` or `userList`. */
export const CONVENTIONS: readonly Convention[] = [
  ...CASES.map((spell) => (name: string) => name.split('.').map(spell).join('.')),
  ...CASES.slice(1),
  ...CASES.map((spell) => (name: string) => spell(withoutFolders(name))),
];

/** What all spellings of a name have in common. */
export function lettersOf(name: string): string {
  return name.replace(/[\s._-]/g, '').toLowerCase();
}

/** The conventions that explain most of these pairs of a name and its spelling. */
export function conventionsOf(pairs: readonly (readonly [string, string])[]): Convention[] {
  const scores = CONVENTIONS.map(
    (spell) => pairs.filter(([from, to]) => spell(from) === to).length,
  );
  const best = Math.max(...scores);
  return CONVENTIONS.filter((_, index) => scores[index] === best);
}
