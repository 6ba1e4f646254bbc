import type { CodeEdit } from './code-edit';
import { effectsOf, findRead, noteEffect, serviceMember } from './effects';

const TRACKED = /^(instant|currentLang|getCurrentLang)$/;

/** Lists each effect that a switch of language reruns here, but not in ngx-translate. */
export function noteEffects(code: CodeEdit): void {
  for (const effect of effectsOf(code)) {
    const member = findRead(effect, (name) => serviceMember(name, TRACKED, code), code);
    if (member) noteEffect(effect, member, code);
  }
}
