import type { Place } from '@phrasebook/tooling';
import { type Values, exactText } from '@phrasebook/tooling/sources';
import type { Usage } from './usage';

const READS = ['instant', 'get', 'getAsync', 'stream', 'getStreamOnTranslationChange', 'translate'];

/** Only a call of a method with such a name is worth working out. */
export const METHODS = new Set([...READS, 'transform', 'hasTranslationKey', 'set']);

/** Records a call of a method, in code or in a template, and tells whether it reads a text. */
export function recordMethodCall(
  usage: Usage,
  callees: Values,
  key: () => Values,
  place: () => Place,
): boolean {
  const callee = callees.find((value) => value.kind === 'method');
  if (!callee) return false;
  const { owner, name } = callee;
  const isService = owner === 'TranslateService';
  if (
    isService
      ? READS.includes(name)
      : /^(TranslateTitle\.set|TranslatePipe\.transform)$/.test(`${owner}.${name}`)
  ) {
    usage.use(key(), place());
    return true;
  }
  if (isService) usage.touch(key(), place());
  if (isService && name === 'set') usage.supplied.add(exactText(key()) ?? '');
  return false;
}
