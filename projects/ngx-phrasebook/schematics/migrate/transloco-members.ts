import type TS from 'typescript';
import { exactText, findDeclaration, ts, walk } from '@phrasebook/tooling/sources';
import { type CodeEdit, callOf } from './code-edit';
import { calleeName, declarationsOf, initializerOf } from './syntax';
import { RENAMED } from './transloco-names';

const SCOPE = 'This call may name a scope. Put the scope before the key, and pass only a language.';
const LIST = 'A list of keys now gives a record by key, not a list. Adapt what takes the result.';
const LATE =
  'The language now changes once its catalog has loaded, so this may still be the old one. Wait for the result of use().';
const LANGUAGE = /^[a-z]{2}([-_]([a-zA-Z]{2}|[A-Z][a-z]{3}|\d{3}))*$/;
const READS = /^(selectT|t)ranslate(Object)?$/;

/** Imports from RxJS, under another name if this one is taken. */
function rx(name: string, at: TS.Node, code: CodeEdit): string {
  const taken = findDeclaration(name, at);
  const from = taken && ts.findAncestor(taken, ts.isImportDeclaration)?.moduleSpecifier.getText();
  if (!taken || from?.startsWith('rxjs', 1)) return code.use(name, 'rxjs');
  const alias = `rx${name[0].toUpperCase()}${name.slice(1)}`;
  code.use(`${name} as ${alias}`, 'rxjs');
  return alias;
}

function typesOf(node: TS.Node, { types }: CodeEdit): TS.Type[] {
  const type = types.checker.getTypeAtLocation(node).getNonNullableType();
  return type.isUnion() ? type.types : [type];
}

function isLanguage(node: TS.Expression, code: CodeEdit): boolean {
  return (
    /^(getActiveLang|activeLang)$/.test(calleeName(node)) ||
    LANGUAGE.test(exactText(code.evaluator.of(node)) ?? '') ||
    typesOf(node, code).every((type) => type.isStringLiteral() && LANGUAGE.test(type.value))
  );
}

function isList(node: TS.Expression, code: CodeEdit): boolean {
  return typesOf(node, code).some((type) => type.flags & ts.TypeFlags.Object);
}

/** Whether an expression can be written a second time. */
function isPlain(node: TS.Node): boolean {
  return !node.getText().includes('(');
}

function convertRead(name: TS.MemberName, call: TS.CallExpression, code: CodeEdit): void {
  const [key, , lang] = call.arguments;
  if (key && isList(key, code)) code.note(name, LIST);
  if (call.arguments.some(ts.isSpreadElement) || (lang && !isLanguage(lang, code)))
    code.note(name, SCOPE);
  // Transloco takes the result's type from the context, so a list may be read without naming it.
  const expected = code.types.checker.getContextualType(call)?.getNonNullableType();
  const isGroup =
    name.text.endsWith('Object') ||
    (name.text === 'translate' && !!expected && !!(expected.flags & ts.TypeFlags.Object));
  code.replace(name, `${RENAMED.get(name.text)}${isGroup && !call.typeArguments ? '<any>' : ''}`);
}

/** The language is read on subscription, as Transloco's subject would give it. */
function convertLangChanges(access: TS.PropertyAccessExpression, code: CodeEdit): boolean {
  const { expression, name, parent } = access;
  const isUsedAsSubject =
    (ts.isPropertyAccessExpression(parent) && !/^(pipe|subscribe)$/.test(parent.name.text)) ||
    (ts.isBinaryExpression(parent) && parent.left === access);
  if (isUsedAsSubject || (!isPlain(expression) && ts.isOptionalChain(access))) return false;
  const use = (operator: string): string => rx(operator, access, code);
  const stream = (service: string): string =>
    `onLangChange.pipe(${use('startWith')}(null), ${use('map')}((change) => change?.lang ?? ${service}.currentLang), ${use('filter')}(Boolean))`;
  if (isPlain(expression))
    code.replace(name, stream(expression.getText() + (access.questionDotToken ? '?' : '')));
  else {
    code.insert(expression.getStart(), `${use('of')}(`);
    code.edit.splice(
      expression.end,
      access.end,
      `).pipe(${use('switchMap')}((i18n) => i18n.${stream('i18n')}))`,
    );
  }
  return true;
}

function convertSetTranslation(
  { expression, name }: TS.PropertyAccessExpression,
  call: TS.CallExpression,
  code: CodeEdit,
): boolean {
  const [catalog, lang, options] = call.arguments;
  if (!catalog || options || !isPlain(lang ?? expression)) return false;
  if (lang && !isLanguage(lang, code)) code.note(name, SCOPE);
  code.insert(catalog.getStart(), `${lang?.getText() ?? `${expression.getText()}.currentLang`}, `);
  code.edit.splice(catalog.end, call.end - 1, ', true');
  code.edit.settle(name.getStart());
  return true;
}

/** Whether this reads the active language, itself or in a function that it calls. */
function readsLanguage(node: TS.Node, code: CodeEdit, seen: Set<TS.Node>): boolean {
  if (ts.isPropertyAccessExpression(node) && /^(getA|a)ctiveLang$/.test(node.name.text))
    if (code.types.ownerOf(node.expression, node.name.text) === 'service') return true;
  if (!ts.isPropertyAccessExpression(node) && !(ts.isIdentifier(node) && callOf(node)))
    return false;
  return declarationsOf(node, code.types.checker).some((declaration) => {
    const { body } = (initializerOf(declaration) ?? declaration) as { body?: TS.Node };
    if (!body || seen.has(body)) return false;
    seen.add(body);
    let reads = false;
    walk(body, (inner) => (reads ||= readsLanguage(inner, code, seen)));
    return reads;
  });
}

function noteEarlyReads(call: TS.CallExpression, code: CodeEdit): void {
  walk(ts.findAncestor(call, ts.isFunctionLike) ?? code.file, (node) => {
    if (node.pos >= call.end && readsLanguage(node, code, new Set())) code.note(node, LATE);
  });
}

function noteCall(name: TS.MemberName, call: TS.CallExpression, code: CodeEdit): void {
  const [first, second, third] = call.arguments;
  const { parent } = call;
  if (name.text === 'setActiveLang') {
    noteEarlyReads(call, code);
    if (ts.isPropertyAccessExpression(parent))
      code.note(name, 'use() gives an Observable, not the service. Split this chain.');
  } else if (name.text === 'load' && first) {
    if (
      second ||
      first.getText().includes('/') ||
      exactText(code.evaluator.of(first))?.includes('/')
    )
      code.note(name, 'load() takes only a language. A scope loads where it is provided.');
  } else if (name.text === 'setTranslationKey' && third && !isLanguage(third, code))
    code.note(name, 'set() takes a language as its third argument, not options.');
  else if (name.text === 'setAvailableLangs')
    code.note(name, 'addLangs() takes ids, and adds to the known languages without removing any.');
  else if (name.text === 'getAvailableLangs' && /LangDefinition|\blabel\b/.test(code.file.text))
    code.note(name, 'getLangs() gives ids, without labels.');
}

export function convertMember(access: TS.PropertyAccessExpression, code: CodeEdit): boolean {
  const { name } = access;
  const call = callOf(access);
  if (name.text === 'langChanges$') return convertLangChanges(access, code);
  if (!call) return false;
  if (name.text === 'setTranslation') return convertSetTranslation(access, call, code);
  if (name.text === 'isLang') code.replace(name, 'getLangs().includes');
  else if (READS.test(name.text)) convertRead(name, call, code);
  else {
    noteCall(name, call, code);
    return false;
  }
  return true;
}

/** A double's `langChanges$` becomes what the converted code subscribes to. */
export function convertNamed(name: TS.Identifier | TS.StringLiteralLike, code: CodeEdit): boolean {
  const { parent } = name;
  const isField = ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  const value = isField && parent.initializer;
  if (name.text !== 'langChanges$' || !value) return false;
  // Under a declared type, it would have to be an EventEmitter.
  const isTyped = ts.isPropertyAssignment(parent)
    ? !!code.types.checker
        .getContextualType(parent.parent)
        ?.getNonNullableType()
        .getProperty(name.text)
        ?.declarations?.some((each) => each !== parent)
    : !!parent.type || !!parent.parent.heritageClauses;
  const isChainable =
    ts.isCallExpression(value) || ts.isIdentifier(value) || ts.isNewExpression(value);
  if (isTyped || !isChainable) return false;
  code.replace(name, 'onLangChange');
  code.insert(value.end, `.pipe(${rx('map', name, code)}((lang) => ({ lang })))`);
  return true;
}

/** `rest` is the template's text after the member's name. */
export function doubtInTemplate(member: string, rest: string): string | undefined {
  if (!READS.test(member)) return undefined;
  const args = [''];
  let depth = 0;
  for (const [token] of rest.matchAll(/'[^']*'|"[^"]*"|\S/g)) {
    if (')]}'.includes(token)) depth--;
    if (depth === 1 && token === ',') args.push('');
    else if (depth) args[args.length - 1] += token;
    if ('([{'.includes(token)) depth++;
    if (!depth) break;
  }
  const [key, , lang] = args;
  if (key.startsWith('[')) return LIST;
  if (lang && !(/^['"]/.test(lang) && LANGUAGE.test(lang.slice(1, -1)))) return SCOPE;
  return member.endsWith('Object')
    ? 'A template cannot name the type of a group. Read it in the component, with instant<T>(key).'
    : undefined;
}
