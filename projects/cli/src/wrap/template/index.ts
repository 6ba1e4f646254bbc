import { type Splice, applySplices } from '@phrasebook/tooling';
import { TemplateParser } from '@phrasebook/tooling/sources';
import { Detector } from './detector';
import { type Finding, Findings } from './findings';
import { Nullabilities } from './nullability';
import { type ParseErrorOf, parseErrorOf } from './parse-error';
import { Unsafe } from './parts';
import { StyleGuard } from './style-guard';
import type {
  HardCodedText,
  KeyFor,
  Listed,
  TemplateOptions,
  TemplateSource,
  WrappedTemplate,
} from './types';
import { type ParamNames, Writer } from './writer';

export { DirectiveIndex } from './directive-index';
export { settle } from './findings';
export type * from './types';

interface Detection {
  readonly findings: readonly Finding[];
  readonly error?: WrappedTemplate['error'];
  writer(splices: readonly Splice[]): Writer;
}

/** Gives the reason if the work is unsafe. */
function attempt<T extends object>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsafe) return error.message;
    throw error;
  }
}

function detect(
  source: TemplateSource,
  options: TemplateOptions & { paramNames?: ParamNames },
): Detection {
  const code = source.text;
  let error: WrappedTemplate['error'];
  const nodes = new TemplateParser((offset, message) => (error = { offset, message })).nodes(
    code,
    source.file,
  );
  const findings = new Findings(options);
  const detector = new Detector(source, findings, options);
  if (!error) detector.visit(nodes, { preserve: !!source.preserveWhitespaces, isRoot: true });
  const styles = new StyleGuard(nodes, source.styles);
  const nullabilities = new Nullabilities(code, nodes, source.types?.component);
  const writer: Detection['writer'] = (splices) =>
    new Writer({
      code,
      splices,
      styles,
      nullabilities,
      formatsIn: (expression) => findings.formatsIn(expression),
      allMessages: !!options.allMessages,
      paramNames: options.paramNames,
      isText: (words) => findings.isText(words),
    });
  return { findings: findings.all, error, writer };
}

function byOffset(a: { offset: number }, b: { offset: number }): number {
  return a.offset - b.offset;
}

/** The texts that a reader would see untranslated. A template that does not parse has none. */
export function findHardCoded(
  source: TemplateSource,
  options: TemplateOptions = {},
): HardCodedText[] {
  const { findings, writer } = detect(source, options);
  return findings
    .map((finding) => {
      const reason = attempt(() => finding.rewrite(writer([])));
      return {
        offset: finding.offset,
        text: finding.text,
        ...(typeof reason === 'string' && { reason }),
        ...(finding.attribute && { attribute: finding.attribute }),
      };
    })
    .sort(byOffset);
}

function failed(offset: number, message: string): WrappedTemplate {
  const error = { offset, message: message.split('\n')[0] };
  return { splices: [], messages: [], imports: [], needsIcu: false, formats: 0, listed: [], error };
}

/** Turns those texts into keys, and parses the result. */
export function wrapTemplate(
  source: TemplateSource,
  keyFor: KeyFor,
  options: TemplateOptions = {},
  errorOf: ParseErrorOf = parseErrorOf,
): WrappedTemplate {
  const { findings, error, writer } = detect(source, options);
  if (error) return failed(error.offset, error.message);

  let splices: Splice[] = [];
  const messages: WrappedTemplate['messages'] = [];
  const writers: Writer[] = [];
  const listed: Listed[] = [];
  for (const finding of findings) {
    const { offset, text, attribute } = finding;
    const each = writer(splices);
    const result = attempt(() => each.withKeys(finding.rewrite(each), keyFor));
    if (typeof result === 'string')
      listed.push({ offset, text, reason: result, ...(attribute && { attribute }) });
    else {
      const isReplaced = (inner: Splice): boolean =>
        result.splices.some(({ start, end }) => start <= inner.start && inner.end <= end);
      splices = [...splices.filter((inner) => !isReplaced(inner)), ...result.splices];
      messages.push(...result.messages);
      writers.push(each);
    }
  }

  const after = splices.length && errorOf(applySplices(source.text, splices), source.file);
  if (after) {
    const before = parseErrorOf(source.text, source.file);
    return before
      ? failed(before.offset, before.message)
      : failed(0, `It would not parse once wrapped: ${after.message}`);
  }
  return {
    splices,
    messages: messages.sort(byOffset),
    imports: [...new Set(writers.flatMap(({ imports }) => [...imports]))],
    needsIcu: writers.some(({ needsIcu }) => needsIcu),
    formats: writers.reduce((sum, { formats }) => sum + formats, 0),
    listed: listed.sort(byOffset),
  };
}
