import { shownPlace } from '@phrasebook/tooling';
import { type Catalogs, type Message, placeOf } from '../catalogs/catalogs';
import { nearMisses } from '../checks/near-miss';
import type { Loaded } from '../project/load';
import { providedLabels } from '../usage/material-labels';
import { type Rename, SPECIAL, isWithin, refuse } from './rename';

export function assertNames({ from, to }: Rename): void {
  if (from === to) refuse('The two names are the same.');
  if (!from) refuse('Name the key or group to rename.');
  const isSentence = /\S \S/.test(to);
  const hasBadSegment = to
    .split('.')
    .some((each) => each === '__proto__' || (!each && !isSentence));
  if (SPECIAL.test(to) || hasBadSegment || to !== to.trim().replace(/\s+/g, ' '))
    refuse(
      `${JSON.stringify(to)} cannot be the new name. Use words with single dots between them, and none of ' " \` \\ < > { } & $ @ *.`,
    );
}

function allMessages(catalogs: Catalogs): Message[] {
  return catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).values()]);
}

/** The keys that get a new name, in any language or beside the code. */
export function movedKeys(rename: Rename, { catalogs, usage }: Loaded): string[] {
  const keys = new Set([...allMessages(catalogs).map(({ key }) => key), ...usage.keys.keys()]);
  const moved = [...keys].filter((key) => rename.covers(key));
  if (moved.length) return moved;
  const near = nearMisses([...keys])(rename.from);
  return refuse(
    `There is no key or group "${rename.from}".${near ? ` Did you mean "${near}"?` : ''}`,
  );
}

function assertNoScope({ from }: Rename, catalogs: Catalogs): void {
  const doubts = catalogs.doubtsAbout();
  if (doubts.length) refuse(`${doubts.join('\n')}\nNo key is renamed on a guess.`);
  const prefixes = [
    ...catalogs.prefixes.values(),
    ...catalogs.files.map(({ keyPrefix }) => keyPrefix),
  ];
  if (prefixes.some((prefix) => prefix.startsWith(`${from}.`)))
    refuse(
      `"${from}" names a scope or a namespace, which the app loads by that name. Rename the keys and groups within it.`,
    );
}

function assertOwn(rename: Rename, moved: readonly string[], { catalogs, usage }: Loaded): void {
  const labels = providedLabels(usage);
  const foreign = catalogs.files.filter((each) => catalogs.isForeign(each));
  const isForeign = (key: string): boolean =>
    labels.has(key) ||
    [...usage.external].some((prefix) => key.startsWith(prefix)) ||
    foreign.some(
      ({ file, folder, keyPrefix }) =>
        key.startsWith(keyPrefix) && (!!folder || file.values.has(key.slice(keyPrefix.length))),
    );
  const alien = [...moved, ...moved.map((key) => rename.apply(key))].find(isForeign);
  if (alien) refuse(`"${alien}" belongs to a library, or to a scope with a loader of its own.`);
}

function assertNoListItem(rename: Rename, catalogs: Catalogs): void {
  const { from, to } = rename;
  for (const { file, keyPrefix } of catalogs.files) {
    for (const list of [...file.groups.values()].filter(({ kind }) => kind === 'list')) {
      const key = keyPrefix + list.key;
      if (from.startsWith(`${key}.`) || (to.startsWith(`${key}.`) && !rename.covers(key)))
        refuse(
          `${shownPlace(file.placeOf(list))}: "${key}" is a list, which can only be renamed as a whole.`,
        );
    }
  }
}

/** Why the new name is taken, if it is. */
export function whyTaken(rename: Rename, { catalogs, usage }: Loaded): string | undefined {
  const { from, to } = rename;
  const used = [...usage.keys.keys()];
  const isNew = (key: string): boolean =>
    isWithin(key, to) && (!rename.covers(key) || rename.covers(to));
  const isOld = (key: string): boolean => rename.covers(key) && !isNew(key);
  const user = used.find(isNew);
  // Once the code has only the new name, what `extract` wrote under it is the same key.
  const isUnderWay = !!user && !used.some(isOld) && !rename.covers(to);
  const targets = new Set(
    allMessages(catalogs)
      .filter(({ key }) => isOld(key))
      .map(({ key }) => rename.apply(key)),
  );

  for (const lang of catalogs.langs) {
    const messages = [...catalogs.messages(lang).values()];
    for (const message of messages) {
      const { key, entry } = message;
      const at = (): string => shownPlace(placeOf(message));
      if (
        to.startsWith(`${key}.`) &&
        !rename.covers(key) &&
        !from.startsWith(`${key}.`) &&
        !/\s/.test(to)
      )
        return `${at()}: "${key}" is a message, so it cannot be the group of "${to}".`;
      if (!isNew(key)) continue;
      const old = catalogs.text(lang, from + key.slice(to.length));
      const isSame = entry.text === undefined || old === undefined || old === entry.text;
      if (!isUnderWay || !isSame || !targets.has(key))
        return `${at()}: "${to}" is taken${key === to ? '' : ` by the group of "${key}"`} in "${lang}".`;
    }
    if (catalogs.isGroup(lang, to) && !messages.some(({ key }) => isWithin(key, to)))
      return `"${to}" is taken by an empty group in "${lang}".`;
  }
  if (user && !isUnderWay)
    return `${shownPlace((usage.keys.get(user) ?? [])[0])}: "${to}" is taken, as the code uses both "${user}" and "${used.find(isOld) ?? from}".`;
  const isMessage = targets.has(to);
  return isMessage && [...catalogs.prefixes.values()].includes(`${to}.`)
    ? `"${to}" is taken by a scope.`
    : undefined;
}

export function vetRename(rename: Rename, moved: readonly string[], loaded: Loaded): void {
  assertNoScope(rename, loaded.catalogs);
  assertOwn(rename, moved, loaded);
  assertNoListItem(rename, loaded.catalogs);
  const reason = whyTaken(rename, loaded);
  if (reason) refuse(`${reason} Choose another name.`);
}
