import type TS from 'typescript';
import type { Place, Splice } from '@phrasebook/tooling';
import type { Usage } from '../../usage/usage';
import type { AppTexts } from '../app-texts';
import type { TemplateSite } from '../classes';
import type { CodeText } from '../code-texts';
import type { Groups } from '../groups';
import type { Keys } from '../keys';
import type { Converted, Left } from '../outcomes';
import type { Scopes } from '../scopes';
import { runsAtStart, serviceAt } from '../service-at-hand';
import type { SetUp } from '../set-up';
import { Injections } from './injections';
import { withPipes } from './piped-template';
import type { ShownFields } from './shown-fields';

const PIPE = ' | translate';

/** In ICU, two apostrophes show as one, and one before a brace makes a text of the placeholder. */
function escapeApostrophes(message: string): string {
  return message.replace(/''+|'(?={)/g, '$&$&');
}

/** Converts the texts of an app's TypeScript. */
export class CodeWrapping {
  readonly converted: Converted[] = [];
  readonly left: Left[] = [];
  readonly injections: Injections;
  /** The templates that show a field which now holds a key, each with the places for the pipe. */
  readonly piped = new Map<TemplateSite, readonly number[]>();
  readonly #obstacles = new Map<ShownFields, string | undefined>();
  #isPreloaded?: boolean;

  constructor(
    private readonly app: AppTexts,
    private readonly keys: Keys,
    private readonly setUp: SetUp,
    private readonly usage: Usage,
    private readonly groups: Groups,
    private readonly scopes: Scopes,
  ) {
    this.injections = new Injections(app.outsiders, app.sources, setUp.module);
  }

  /** Settles which templates get pipes. The keys are taken later, so that templates have the first choice. */
  plan(texts: readonly CodeText[]): void {
    for (const { fields } of texts) {
      if (!fields || this.#obstacles.has(fields)) continue;
      const obstacle = this.#fieldObstacle(fields);
      this.#obstacles.set(fields, obstacle);
      if (obstacle) continue;
      const { sources } = this.app;
      this.piped.set(fields.site, fields.pipes);
      if (fields.annotations.length)
        sources.edit(sources.pathOf(fields.site.components[0].node), fields.annotations);
    }
  }

  /** The site as it reads with its pipes. */
  withPipes(site: TemplateSite): TemplateSite {
    const offsets = this.piped.get(site);
    return offsets && site.template
      ? { ...site, template: withPipes(site.template, offsets, PIPE) }
      : site;
  }

  /** Call it once the templates are converted, as a sentence may have taken a pipe along. */
  write(texts: readonly CodeText[]): void {
    const { sources } = this.app;
    for (const [{ path, template }, offsets] of this.piped) {
      const splices = offsets.map(
        (start) => template?.toFile({ start, end: start, text: PIPE }) as Splice,
      );
      sources.edit(
        path,
        splices.filter(({ start }) => !sources.isReplaced(path, start)),
      );
    }
    for (const text of texts) this.#convert(text);
  }

  #convert(text: CodeText): void {
    const { sources } = this.app;
    const { node, message, params, fields, isData } = text;
    const place = sources.placeOf(node);
    const reason =
      text.obstacle ??
      (fields
        ? this.#obstacles.get(fields)
        : (sources.obstacle(place.file) ?? this.#obstacle(text)));
    if (reason) return void this.left.push({ place, text: message, reason, isData });

    const key = this.#keyFor(message, fields?.site.components[0].node ?? node, place);
    const quote = node.getText().startsWith('"') ? '"' : "'";
    const values = [...params].map(([name, code]) => (name === code ? name : `${name}: ${code}`));
    const args = quote + key + quote + (values.length ? `, { ${values.join(', ')} }` : '');
    sources.edit(place.file, [
      { start: node.getStart(), end: node.end, text: this.#call(text, args) },
    ]);
  }

  #keyFor(message: string, owner: TS.Node, place: Place): string {
    const text = this.app.options.allMessages ? escapeApostrophes(message) : message;
    const named = { text, words: message.replace(/{{\w+}}/g, ' ') };
    const key = this.keys.keyFor(this.groups.of(owner), named) as string;
    this.keys.keep(key, named);
    this.converted.push({ place, key, text });
    return key;
  }

  #call({ node, sink, fields }: CodeText, args: string): string {
    const { sources } = this.app;
    if (fields) return `${sources.use(node, '_', this.setUp.module, 'marker')}(${args})`;
    if (sink === 'route title') return args;
    return `${serviceAt(node, sources.evaluator) ?? this.injections.serviceAt(node)}.instant(${args})`;
  }

  #fieldObstacle({ site, keys, pipes }: ShownFields): string | undefined {
    const { sources } = this.app;
    if (pipes.some((start) => !site.template?.toFile({ start, end: start, text: PIPE })))
      return 'A ${…} in the template shows it.';
    const files = [site.path, ...keys.map((node) => sources.pathOf(node))];
    return (
      files.map((path) => sources.obstacle(path)).find(Boolean) ??
      this.scopes.obstacle(site.components[0])
    );
  }

  #obstacle({ node, sink, params }: CodeText): string | undefined {
    if (sink === 'route title') {
      if (params.size) return 'This route title is put together in code.';
      return this.usage.features.has('withTranslatedTitles')
        ? undefined
        : 'A route title needs withTranslatedTitles() from ngx-phrasebook/router. Add it, and run again.';
    }
    if (!serviceAt(node, this.app.sources.evaluator) && !this.injections.isPossibleAt(node))
      return `It reaches a ${sink}, and TranslateService is not at hand. Inject it, and run again.`;
    this.#isPreloaded ??= this.setUp.has(/\bwithPreload\(/);
    return runsAtStart(node) && !this.#isPreloaded
      ? 'It may run before the catalog has loaded. Add withPreload(), and run again.'
      : undefined;
  }
}
