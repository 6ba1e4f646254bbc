import { Failure, type Place, type Splice, applySplices, shownPlace } from '@phrasebook/tooling';
import type { Usage } from '../usage/usage';
import { type AppTexts, sourceOf } from './app-texts';
import type { TemplateSite } from './classes';
import { CodeWrapping } from './code/code-wrapping';
import { Groups } from './groups';
import type { Keys } from './keys';
import type { TemplateText } from './literal';
import type { Converted, Left } from './outcomes';
import { replacedPipes } from './replaced-pipes';
import { Scopes } from './scopes';
import type { SetUp } from './set-up';
import type { Stylesheets } from './stylesheets';
import {
  type Message,
  type TemplateImport,
  type WrappedTemplate,
  findHardCoded,
  wrapTemplate,
} from './template';
import { type ParseErrorOf, parseErrorOf } from './template/parse-error';

const MODULES: Partial<Record<TemplateImport, string>> = {
  TranslateRich: 'ngx-phrasebook/rich-text',
  TranslateTagDirective: 'ngx-phrasebook/rich-text',
  NgTemplateOutlet: '@angular/common',
  LocaleCurrencyPipe: 'ngx-phrasebook/locale',
  LocaleDatePipe: 'ngx-phrasebook/locale',
  LocaleNumberPipe: 'ngx-phrasebook/locale',
  LocalePercentPipe: 'ngx-phrasebook/locale',
  LocaleTimePipe: 'ngx-phrasebook/locale',
};
const SUBSTITUTED = 'A part of it comes from a ${…} in the template.';

function asSentence(reason: string): string {
  return reason[0].toUpperCase() + reason.slice(1).replace(/\.?$/, '.');
}

/** One run of `wrap` over an app. It collects the changes, and writes nothing. */
export class Wrapping {
  readonly converted: Converted[] = [];
  readonly left: Left[] = [];
  /** The files of the components that now need the service. */
  readonly wrapped = new Set<string>();
  /** What their templates use: the module of each symbol. */
  readonly imports = new Map<string, string>();
  needsIcu = false;
  /** How many of Angular's pipes became locale pipes. */
  formats = 0;
  readonly #groups: Groups;
  readonly #scopes: Scopes;
  readonly #code: CodeWrapping;

  constructor(
    private readonly app: AppTexts,
    private readonly keys: Keys,
    private readonly setUp: SetUp,
    usage: Usage,
    private readonly stylesheets: Stylesheets,
    private readonly errorOf: ParseErrorOf,
  ) {
    this.#groups = new Groups(app.sites, usage, keys, app.sources);
    this.#scopes = new Scopes(app.classes, app.sources);
    this.#code = new CodeWrapping(app, keys, setUp, usage, this.#groups, this.#scopes);
  }

  /** The files of the classes that now inject the service. */
  get injected(): Set<string> {
    return this.#code.injections.files;
  }

  run(): void {
    const texts = this.app.codeTexts();
    this.#code.plan(texts);
    for (const site of this.app.chosenSites()) this.#template(this.#code.withPipes(site));
    this.#code.write(texts);
    for (const site of this.#code.piped.keys()) this.#need(site, ['TranslatePipe']);
    this.converted.push(...this.#code.converted);
    this.left.push(...this.#code.left);
    this.#scopes.apply();
  }

  #template(site: TemplateSite): void {
    const { sources, options } = this.app;
    const { path, template, components } = site;
    if (!template) {
      const reason = 'This template is put together in code.';
      return void this.left.push({ place: sources.place(path, site.offset), reason });
    }
    const at = (offset: number): Place => sources.place(path, template.offsetOf(offset));
    const leaveAll = (reason: string): void => {
      for (const { offset, text } of findHardCoded(sourceOf(site, template.text), options))
        this.left.push({ place: at(offset), text, reason });
    };
    const obstacle =
      sources.obstacle(path) ?? components.map((each) => this.#scopes.obstacle(each)).find(Boolean);
    if (obstacle) return leaveAll(obstacle);

    const declined = new Map<number, string>();
    const { result, splices } = this.#rewrite(site, template, declined);
    if (result.error) {
      const place = at(Math.min(result.error.offset, template.text.length));
      if (parseErrorOf(template.text, path))
        return void this.left.push({
          place,
          reason: `This template does not parse: ${result.error.message}`,
        });
      throw new Failure(
        `${shownPlace(place)}: ${result.error.message}\nNothing was written. Name this template in "exclude".`,
      );
    }
    if (!splices) return leaveAll(SUBSTITUTED);

    for (const { offset, text, reason, attribute } of result.listed)
      this.left.push({
        place: at(offset),
        text,
        reason: declined.get(offset) ?? asSentence(reason),
        attribute,
      });
    if (!splices.length) return;
    sources.edit(path, splices);
    for (const message of result.messages) this.#keep(message.key, message, at(message.offset));
    this.needsIcu ||= result.needsIcu;
    this.formats += result.formats;
    const replaced = replacedPipes(template.text, applySplices(template.text, result.splices));
    for (const component of components) this.#scopes.replace(component, replaced);
    this.#need(site, result.imports);
  }

  #need({ components }: TemplateSite, names: readonly TemplateImport[]): void {
    for (const component of components) {
      this.wrapped.add(this.app.sources.pathOf(component.node));
      for (const name of names) {
        const module = MODULES[name] ?? this.setUp.module;
        this.imports.set(name, module);
        this.#scopes.need(component, name, module);
      }
    }
  }

  /** Tries again without each message that reaches into a `${…}`. */
  #rewrite(
    site: TemplateSite,
    template: TemplateText,
    declined: Map<number, string>,
  ): { result: WrappedTemplate; splices?: Splice[] } {
    const group = this.#groups.of(site.components[0].node);
    const keyFor = (message: Message): string | undefined => {
      if (declined.has(message.offset)) return undefined;
      const key = this.keys.keyFor(group, message);
      if (key === undefined)
        declined.set(
          message.offset,
          `Its id "${message.id}" is in use for another text or a group.`,
        );
      return key;
    };
    const source = {
      ...sourceOf(site, template.text),
      styles: () => this.stylesheets.of(site),
      types: this.app.types.of(site),
    };
    for (;;) {
      const result = wrapTemplate(source, keyFor, this.app.options, this.errorOf);
      const splices = result.splices.flatMap((each) => template.toFile(each) ?? []);
      const blocked = result.splices.find((each) => !template.toFile(each));
      if (!blocked) return { result, splices };
      const culprit = result.messages.filter(({ offset }) => offset < blocked.end).at(-1);
      if (!culprit || declined.has(culprit.offset)) return { result };
      declined.set(culprit.offset, SUBSTITUTED);
    }
  }

  #keep(key: string, message: Omit<Message, 'offset'>, place: Place): void {
    this.keys.keep(key, message);
    this.converted.push({ place, key, text: message.text });
  }
}
