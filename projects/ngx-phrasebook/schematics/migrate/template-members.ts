import type TS from 'typescript';
import type { FileEdit } from './file-edit';
import { type Migration, adviceOn, doubtOn, isDistinctive } from './migration';
import type { ServiceTypes } from './service-types';

/** What a template's names refer to. */
export interface TemplateContext {
  readonly edit: FileEdit;
  readonly types: ServiceTypes;
  readonly component?: TS.Node;
  /** The template's own variables, with the source of their value where it is written. */
  readonly variables: ReadonlyMap<string, string | undefined>;
}

const CHAIN = /(?<![\w$.])(?:[\w$]+(?:\(\))?\s*[?!]?\.\s*)*[\w$]+(?:\(\))?$/;

/** The type of a chain such as `this.a?.b()`. */
function typeOf(chain: string, context: TemplateContext, depth = 0): TS.Type | undefined {
  const { types, component, variables } = context;
  if (!component || depth > 8) return undefined;
  let type: TS.Type | undefined = types.checker.getTypeAtLocation(component);
  for (const { 1: name, 2: call, index } of chain.matchAll(/([\w$]+)(\(\))?/g)) {
    if (name === 'this') continue;
    if (!index && variables.has(name)) {
      const value = variables.get(name)?.trim() ?? '';
      type = CHAIN.exec(value)?.index === 0 ? typeOf(value, context, depth + 1) : undefined;
    } else {
      const symbol: TS.Symbol | undefined = type?.getNonNullableType().getProperty(name);
      type = symbol && types.checker.getTypeOfSymbol(symbol);
    }
    if (call) type = type?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
  }
  return type;
}

/** Converts the service's members in a piece of a template that holds expressions. */
export function convertTemplateMembers(
  source: string,
  offset: number,
  context: TemplateContext,
  migration: Migration,
): void {
  const { edit, types, component, variables } = context;
  // Strings are blanked, apart from the name in `service['member']`.
  const code = source
    .replace(/(?<=[\w$)])\[(['"])([\w$]+)\1]/g, '. $2  ')
    .replace(/'[^']*'|"[^"]*"/g, (text) => "'".padEnd(text.length - 1) + "'");
  for (const { 0: written, 1: member, index } of code.matchAll(/(?:[?!]?\.\s*)?([\w$]+)/g)) {
    const to = migration.memberName(member);
    if (to === member) continue;
    const start = index + written.length - member.length;
    const isBare = written === member;
    // A bare name is the service's only in a component that extends it.
    if (isBare && (!component || variables.has(member) || /\|\s*$/.test(code.slice(0, index))))
      continue;
    const receiver = isBare ? 'this' : CHAIN.exec(code.slice(0, index).trimEnd())?.[0];
    const type = receiver ? typeOf(receiver, context) : undefined;
    const owner = type ? types.ownerInType(type, member) : 'unknown';
    const rest = code.slice(start + member.length);
    if (owner === 'service') {
      const doubt = migration.doubtInTemplate?.(member, source.slice(start + member.length));
      if (to) edit.splice(offset + start, offset + start + member.length, to);
      if (!to || doubt) edit.note(offset + start, doubt ?? adviceOn(member, migration));
    } else if (owner === 'unknown' && !isBare) {
      const isCall = to && /^\s*\((?!\s*\d)/.test(rest);
      if (isCall || isDistinctive(member)) edit.note(offset + start, doubtOn(member, migration));
    }
  }
}
