import type TS from 'typescript';
import { findDeclaration, ts } from '@phrasebook/tooling/sources';
import { type CodeEdit, callOf } from './code-edit';
import { effectsOf, findRead, noteEffect, serviceMember } from './effects';
import { exportedName } from './syntax';

/** The code that replaces `langChanges$` reads the current language when it is subscribed to. */
const TRACKED = /^(translate|translateObject|getActiveLang|langChanges\$)$/;

/** Without a language, the converted call reads the current one. */
function setsActiveTranslation(name: TS.Node, code: CodeEdit): string | undefined {
  const member = serviceMember(name, /^setTranslation$/, code);
  return member && callOf(name.parent)?.arguments.length === 1 ? member : undefined;
}

/** The free `translate()`, which the user is told to replace with `instant`. */
function freeTranslate(name: TS.Node): string | undefined {
  const exported = exportedName(name);
  if (!exported || !/^translate(Object)?$/.test(exported)) return undefined;
  const origin = ts.findAncestor(findDeclaration(name.getText(), name), ts.isImportDeclaration);
  return /\/transloco['"]$/.test(origin?.moduleSpecifier.getText() ?? '') ? exported : undefined;
}

/** Lists each effect that a switch of language reruns here, but not in Transloco. */
export function noteEffects(code: CodeEdit): void {
  const tracked = (name: TS.Node): string | undefined =>
    serviceMember(name, TRACKED, code) ?? setsActiveTranslation(name, code) ?? freeTranslate(name);
  // That is a signal in Transloco too, so such an effect has followed the language all along.
  const activeLang = (name: TS.Node): string | undefined =>
    serviceMember(name, /^activeLang$/, code);
  for (const effect of effectsOf(code)) {
    const member = findRead(effect, tracked, code);
    if (member && !findRead(effect, activeLang, code)) noteEffect(effect, member, code);
  }
}
