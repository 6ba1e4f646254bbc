import * as ng from '@angular/compiler';
import { type Splice, applySplices } from '@phrasebook/tooling';
import { TemplateParser } from '@phrasebook/tooling/sources';
import { readCode } from './code';
import { Detector, type Finding } from './detector';
import { Unsafe } from './parts';
import type { HardCodedText, KeyFor, Listed, TemplateOptions, TemplateSource, WrappedTemplate } from './types';
import { Writer } from './writer';

export type * from './types';

interface Detection {
  readonly findings: readonly Finding[];
  readonly error?: WrappedTemplate['error'];
  /** Why the place cannot be converted. It asks for no key. */
  whyNot(finding: Finding): string | undefined;
  writer(keyFor: KeyFor, splices: readonly Splice[]): Writer;
}

/** Gives the reason if the rewrite is unsafe. */
function attempt(finding: Finding, writer: Writer): Splice[] | string {
  try {
    return finding.rewrite(writer);
  } catch (error) {
    if (error instanceof Unsafe) return error.message;
    throw error;
  }
}

function detect(code: string, source: TemplateSource, options: TemplateOptions): Detection {
  let error: WrappedTemplate['error'];
  const nodes = new TemplateParser((offset, message) => (error = { offset, message })).nodes(code, source.file);
  const detector = new Detector(code, options);
  if (!error) detector.visit(nodes, { preserve: !!source.preserveWhitespaces, isRoot: true });
  const writer: Detection['writer'] = (keyFor, splices) =>
    new Writer({ code, keyFor, splices, allMessages: !!options.allMessages, isText: (words) => detector.isText(words) });
  const whyNot: Detection['whyNot'] = (finding) => {
    const result = attempt(finding, writer(() => 'key', []));
    return typeof result === 'string' ? result : undefined;
  };
  return { findings: detector.findings, error, whyNot, writer };
}

function byOffset(a: { offset: number }, b: { offset: number }): number {
  return a.offset - b.offset;
}

/** The texts that a reader would see untranslated. A template that does not parse has none. */
export function findHardCoded(source: TemplateSource, options: TemplateOptions = {}): HardCodedText[] {
  const code = readCode(source);
  const { findings, whyNot } = detect(code.text, source, options);
  return findings
    .map((finding) => {
      const reason = whyNot(finding);
      return { offset: code.toOffset(finding.offset), text: finding.text, ...(reason && { reason }) };
    })
    .sort(byOffset);
}

function failed(offset: number, message: string): WrappedTemplate {
  const error = { offset, message: message.split('\n')[0] };
  return { splices: [], messages: [], imports: [], needsIcu: false, listed: [], error };
}

/** Turns those texts into keys, and parses the result. */
export function wrapTemplate(source: TemplateSource, keyFor: KeyFor, options: TemplateOptions = {}): WrappedTemplate {
  const code = readCode(source);
  const { findings, error, whyNot, writer } = detect(code.text, source, options);
  if (error) return failed(code.toOffset(error.offset), error.message);

  let splices: Splice[] = [];
  const writers: Writer[] = [];
  const listed: Listed[] = [];
  for (const finding of findings) {
    const offset = code.toOffset(finding.offset);
    const each = writer((message) => keyFor({ ...message, offset: code.toOffset(message.offset) }), splices);
    // The trial comes first, so that a listed place uses up no key.
    const result = whyNot(finding) ?? attempt(finding, each);
    if (typeof result === 'string') listed.push({ offset, text: finding.text, reason: result });
    else {
      const isReplaced = (inner: Splice): boolean => result.some(({ start, end }) => start <= inner.start && inner.end <= end);
      splices = [...splices.filter((inner) => !isReplaced(inner)), ...result];
      writers.push(each);
    }
  }

  const errorOf = (text: string): ng.ParseError | undefined => ng.parseTemplate(text, source.file).errors?.[0];
  const after = splices.length ? errorOf(applySplices(code.text, splices)) : undefined;
  if (after) {
    const before = errorOf(code.text);
    return before
      ? failed(code.toOffset(before.span.start.offset), before.msg)
      : failed(code.toOffset(0), `It would not parse once wrapped: ${after.msg}`);
  }
  return {
    splices: splices.map((splice) => code.toSplice(splice)),
    messages: writers
      .flatMap(({ messages }) => messages)
      .map((message) => ({ ...message, offset: code.toOffset(message.offset) }))
      .sort(byOffset),
    imports: [...new Set(writers.flatMap(({ imports }) => [...imports]))],
    needsIcu: writers.some(({ needsIcu }) => needsIcu),
    listed: listed.sort(byOffset),
  };
}
