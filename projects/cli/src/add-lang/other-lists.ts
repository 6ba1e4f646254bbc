import type TS from 'typescript';
import { nameOf, ts } from '@phrasebook/tooling/sources';
import { plainId } from './new-id';

function textsOf(node: TS.Node): string[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isLiteralTypeNode(node)) return textsOf(node.literal);
  if (ts.isPropertyAssignment(node) || ts.isEnumMember(node))
    return node.initializer ? textsOf(node.initializer) : [];
  return ts.isObjectLiteralExpression(node) ? node.properties.flatMap(textsOf) : [];
}

function namesIn(node: TS.Node): string[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(textsOf);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(textsOf);
  if (ts.isEnumDeclaration(node)) return node.members.flatMap(textsOf);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((each) => nameOf(each) ?? []);
  return [];
}

/** Whether more than one of the app's languages is among these ids. */
export function namesSeveral(ids: readonly string[], langs: readonly string[]): boolean {
  const named = new Set(ids.map(plainId));
  return langs.filter((lang) => named.has(plainId(lang))).length > 1;
}

/** Whether these ids are a choice among the app's languages, which the new one is not yet in. */
function lacksLanguage(ids: readonly string[], langs: readonly string[], id: string): boolean {
  return namesSeveral(ids, langs) && !ids.map(plainId).includes(plainId(id));
}

/** Whether a list, map, enum or type names languages, as a menu does. Its new entry cannot be guessed. */
export function isOtherList(node: TS.Node, langs: readonly string[], id: string): boolean {
  return lacksLanguage(namesIn(node), langs, id);
}

/** Where a template begins to pass or offer other languages, as in `use('de')` and `value="de"`. */
export function findChoiceInTemplate(
  text: string,
  langs: readonly string[],
  id: string,
): number | undefined {
  const found = [...text.matchAll(/(?:\(|value\]?="?)['"]([a-z]{2,3}(?:[-_]\w+)*)['"]/gi)];
  const ids = found.map(([, each]) => each);
  if (!lacksLanguage(ids, langs, id)) return undefined;
  return found.find(([, each]) => langs.map(plainId).includes(plainId(each)))?.index;
}
