import { InjectionToken, type Provider, inject } from '@angular/core';
import { mapMessages } from '../catalog/map-messages';
import { isMessage } from '../catalog/shape';
import type { Message } from '../catalog/types';
import type { TranslateDefaultParser } from '../plugins/translate-parser';
import type { MessageHook, Translator } from '../state/translator';
import { MESSAGE_HOOK } from '../setup/create-root';

/** The steps run in this order, whatever the order of the features. */
const STAGES = ['pseudo', 'isolate', 'format', 'references', 'label', 'notice'] as const;

export interface StepContext {
  readonly key: string;
  /** The language that supplied the message. */
  readonly lang: string;
  readonly requestedLang: string | undefined;
  /** The message as the catalog has it. */
  readonly source: Message;
  readonly translator: Translator;
}

/** Rewrites a message when it is first found. `undefined` makes its key fall back. */
export type MessageStep = (message: Message, context: StepContext) => Message | undefined;

interface StagedStep {
  readonly stage: (typeof STAGES)[number];
  readonly create: () => MessageStep;
  readonly step: MessageStep;
}

const OWN_STEPS = new InjectionToken<readonly StagedStep[]>('TranslateOwnSteps');
const ALL_STEPS = new InjectionToken<readonly StagedStep[]>('TranslateSteps');
const OWN_FORMATS = new InjectionToken<true>('TranslateOwnFormats');

/** A child keeps its parent's steps, except in a stage that it sets. */
function collectSteps(): StagedStep[] {
  const self = { self: true, optional: true };
  const own = inject(OWN_STEPS, self) ?? [];
  const inherited = (inject(ALL_STEPS, { skipSelf: true, optional: true }) ?? []).map((each) =>
    each.stage === 'format' && inject(OWN_FORMATS, self) ? { ...each, step: each.create() } : each,
  );
  return STAGES.flatMap((stage) =>
    (own.some((each) => each.stage === stage) ? own : inherited).filter(
      (each) => each.stage === stage,
    ),
  );
}

function createHook(): MessageHook {
  const steps = inject(ALL_STEPS);
  return (value, groupKey, lang, requestedLang, translator) => {
    const prepare = (source: Message, key: string): Message | undefined =>
      steps.reduce<Message | undefined>(
        (message, { step }) =>
          message && step(message, { key, lang, requestedLang, source, translator }),
        source,
      );
    return isMessage(value)
      ? prepare(value, groupKey)
      : // One rejected message should not cost its whole group.
        mapMessages(value, (source, key) => prepare(source, key) ?? source, groupKey);
  };
}

const STEP_PROVIDERS: Provider[] = [
  { provide: ALL_STEPS, useFactory: collectSteps },
  { provide: MESSAGE_HOOK, useFactory: createHook },
];

/** Creates the inherited message formats again, so that they inject this injector's values. */
export function provideOwnFormats(): Provider[] {
  return [{ provide: OWN_FORMATS, useValue: true }, STEP_PROVIDERS];
}

/** `create` runs in an injection context, once per injector. */
export function provideStep(stage: StagedStep['stage'], create: () => MessageStep): Provider[] {
  return [
    { provide: OWN_STEPS, multi: true, useFactory: () => ({ stage, create, step: create() }) },
    STEP_PROVIDERS,
  ];
}

export function render(message: Message, params: object | undefined, context: StepContext): string {
  return context.translator.plugins.parser.interpolate(message, params) ?? '';
}

/** The pattern of placeholders, where the parser tells it. */
export function placeholderOf({ translator }: StepContext): RegExp | undefined {
  return (translator.plugins.parser as Partial<TranslateDefaultParser>).templateMatcher;
}
