import { type Catalogs, placeOf } from '../catalogs/catalogs';
import type { LockFile } from '../catalogs/lock-file';
import type { Finding } from './finding';

export function* checkStale(catalogs: Catalogs, lock: LockFile): Generator<Finding> {
  for (const lang of catalogs.langs) {
    for (const each of catalogs.messages(lang).values()) {
      const { key } = each;
      if (!lock.isStale(lang, key)) continue;
      yield {
        rule: 'stale',
        key,
        lang,
        place: placeOf(each),
        message: lock.isUnreviewed(lang, key)
          ? `"${key}" was imported with a state that asks for a review.`
          : `"${key}" was translated before its "${catalogs.sourceLang}" text changed.`,
      };
    }
  }
}
