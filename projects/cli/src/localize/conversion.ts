import { type Place, type TextFile, isInside, locator } from '@phrasebook/tooling';
import { readNotes } from '../exchange/notes-file';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { AppTexts } from '../wrap/app-texts';
import { Injections } from '../wrap/code/injections';
import { Groups } from '../wrap/groups';
import { SetUp } from '../wrap/set-up';
import { Stylesheets } from '../wrap/stylesheets';
import { parseErrorOf } from '../wrap/template/parse-error';
import { Wrapping } from '../wrap/wrapping';
import type { AngularTranslations } from './angular-translations';
import { CodeConversion } from './code-conversion';
import { InjectionSites } from './injection-sites';
import { type LiveMessage, liveMessages } from './live-messages';
import { LocalizeKeys, type Survey } from './localize-keys';

/** A message that stays with Angular, in the file as it will be. */
export interface Remaining extends LiveMessage {
  readonly place: Place;
  readonly reason: string;
}

/** The reason that each of Angular's pipes is listed with. Those findings are no messages. */
const KEPT_FORMAT = 'the move keeps it';
const SHARED = 'It is in a library of the workspace, which other apps may use.';

/** A template's finding is at the start of its element's content or attribute, and so only near its message. */
function reasonAt(place: Place, left: readonly (Place & { reason: string })[]): string {
  const lines = ({ line }: Place): number => Math.abs(line - place.line);
  const columns = ({ column }: Place): number => Math.abs(column - place.column);
  const near = left.filter((each) => lines(each) <= 2);
  near.sort((a, b) => lines(a) - lines(b) || columns(a) - columns(b));
  return near.at(0)?.reason ?? 'It could not be converted.';
}

/** One pass over an app's `i18n` and `$localize`. It collects the changes, and writes nothing. */
export class Conversion {
  readonly app: AppTexts;
  readonly keys: LocalizeKeys;
  readonly setUp: SetUp;
  readonly templates: Wrapping;
  readonly code: CodeConversion;

  constructor(
    private readonly project: Project,
    private readonly loaded: Loaded,
    translations: AngularTranslations,
    survey?: Survey,
  ) {
    const { usage } = loaded;
    this.keys = new LocalizeKeys(loaded, readNotes(project), translations, survey);
    // A text without a mark has no translations, and is left to `wrap`.
    const hardCoded = { ignore: ['*'] };
    this.app = new AppTexts({ ...project, hardCoded }, loaded);
    const { app, keys } = this;
    // Angular's own pipes stay, as only they format exactly as its builds did.
    Object.assign(app.options, { paramNames: keys.paramNames, formatObstacle: KEPT_FORMAT });
    const { sources } = app;
    this.setUp = new SetUp(project, app.code, sources);
    const styles = new Stylesheets(project, app);
    this.templates = new Wrapping(app, keys, this.setUp, usage, styles, parseErrorOf);
    this.templates.run();

    const sites = new InjectionSites([...usage.files], sources, app.outsiders);
    const injections = new Injections(app.outsiders, sources, this.setUp.module);
    const groups = new Groups(app.sites, usage, keys, sources);
    this.code = new CodeConversion(app, keys, groups, sites, injections);
    this.code.run(app.code.filter((path) => this.#isOwn(path)));
  }

  /** Reads the result anew, so that what the conversion has passed over is known too. */
  remaining(rendered: readonly TextFile[]): Remaining[] {
    const { sources } = this.app;
    const left = [...this.templates.left, ...this.code.left]
      .filter(({ reason }) => !reason.toLowerCase().includes(KEPT_FORMAT))
      .map(({ place, reason }) => ({
        ...sources.placeAfter(place),
        reason,
      }));
    return [...this.loaded.usage.files].sort().flatMap((path) => {
      const { text } = rendered.find((each) => each.path === path) ?? sources.read(path);
      const locate = locator(path, text);
      const reasons = left.filter(({ file }) => file === path);
      return liveMessages(path, text).map((message) => {
        const place = locate(message.offset);
        const reason = this.#isOwn(path) ? reasonAt(place, reasons) : SHARED;
        return { ...message, place, reason };
      });
    });
  }

  #isOwn(path: string): boolean {
    return this.project.src.some((folder) => isInside(path, folder));
  }
}
