import { shownPath, shownPlace } from '@phrasebook/tooling';
import { Baseline } from '../checks/baseline';
import { count } from '../output';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import type { App } from './apps';
import { type MissingKey, absentGroups, acceptedKeys, findMissingKeys } from './missing-keys';
import { type OpenGap, findOpenGaps } from './open-gaps';

/** Most apps have some slips, which show in the plain app too. */
const FEW = 5;
/** A language that lacks more than this share of the texts was not meant to stand alone. */
const LARGE_GAP = 0.1;
const LISTED = 20;

export interface VetFlags {
  allowMissing?: boolean;
  baseline?: string;
}

/** Where users would see keys in place of texts. */
export interface Vetting {
  readonly failed: boolean;
  readonly lines: string[];
  readonly json: object;
}

function missingLines(missing: readonly MissingKey[]): string[] {
  if (!missing.length) return [];
  const groups = absentGroups(missing);
  const rank = ({ group }: MissingKey): number => Number(groups.some((each) => each === group));
  const listed = [...missing].sort((a, b) => rank(b) - rank(a)).slice(0, LISTED);
  const rest = missing.length - listed.length;
  return [
    `The code names ${count(missing.length, 'key')} that no language has:`,
    ...listed.map(({ key, places }) => `  ${shownPlace(places[0])}: "${key}"`),
    ...(rest ? [`  and ${rest} more (--json lists all)`] : []),
    ...(groups.length
      ? [
          `No language has anything under ${groups.map((group) => `"${group}"`).join(', ')}. If the app's loader mounts a file there, name it under "namespaces" in phrasebook.config.json.`,
        ]
      : []),
  ];
}

function gapLines(gaps: readonly OpenGap[], sourceLang: string): string[] {
  if (!gaps.length) return [];
  return [
    'No fallback fills these gaps, so users would see keys:',
    ...gaps.map(
      ({ lang, keys, total }) =>
        `  "${lang}" lacks ${keys.length} of ${count(total, 'text')}, such as "${keys[0]}"`,
    ),
    ...gaps
      .filter(({ unknownBase }) => unknownBase)
      .map(
        ({ lang, unknownBase }) =>
          `"${lang}" takes the texts of "${unknownBase}" only if that is among the config's "langs". No baseline accepts those gaps.`,
      ),
    `If the app's loader fills them, the built files will not. Set fallbackLang: '${sourceLang}' in the root's config, without useDefaultLang: false.`,
  ];
}

function isLarge({ lang, keys, total }: OpenGap, baseline?: Baseline): boolean {
  const accepted = new Set([
    ...(baseline?.keysOf('untranslated', lang) ?? []),
    ...(baseline?.keysOf('empty', lang) ?? []),
  ]);
  return keys.filter((key) => !accepted.has(key)).length > Math.max(FEW, total * LARGE_GAP);
}

function refusalLines({ rules = {} }: Project, file = 'phrasebook.baseline.json'): string[] {
  const isIgnored = rules.missing === 'ignore' || rules.untranslated === 'ignore';
  return [
    'Nothing was built. To build all the same, add --allow-missing. To accept only what is missing today, run',
    `  phrasebook check --baseline ${file} --update-baseline`,
    `  phrasebook build --baseline ${file}`,
    ...(isIgnored ? ['A baseline holds nothing of a rule that the config sets to "ignore".'] : []),
  ];
}

/** Apps that share catalogs mostly have the same gaps. Each language is named once, at its worst. */
function worstGaps(gaps: OpenGap[]): OpenGap[] {
  const ascending = gaps.sort((a, b) => a.keys.length - b.keys.length);
  return [...new Map(ascending.map((gap) => [gap.lang, gap])).values()].reverse();
}

/** Judges whether the code can use the catalogs, before any is written. */
export function vetBuild(apps: App[], project: Project, loaded: Loaded, flags: VetFlags): Vetting {
  const { catalogs } = loaded;
  const baseline = flags.baseline === undefined ? undefined : new Baseline(flags.baseline, project);
  const accepted = baseline && acceptedKeys(baseline, catalogs.sourceLang);
  const missing = findMissingKeys(project, loaded);
  const fresh = missing.filter(({ key }) => !accepted?.has(key));
  const gaps = worstGaps(apps.flatMap((app) => findOpenGaps(app, project, loaded)));
  const isUnusable =
    fresh.length > FEW ||
    absentGroups(fresh).length > 0 ||
    gaps.some((gap) => isLarge(gap, baseline));
  const failed = isUnusable && !flags.allowMissing;
  const rootFiles = catalogs.files.filter(({ folder }) => !folder);
  return {
    failed,
    lines: [
      ...catalogs.doubtsAbout(rootFiles).flatMap((doubt) => doubt.split('\n')),
      ...missingLines(fresh),
      ...gapLines(gaps, catalogs.sourceLang),
      ...(failed ? refusalLines(project, flags.baseline) : []),
    ],
    json: {
      missing: missing.map(({ key, places }) => ({
        key,
        places: places.map(({ file, line, column }) => ({ file: shownPath(file), line, column })),
        baselined: accepted?.has(key) ? true : undefined,
      })),
      gaps: gaps.map(({ lang, keys, total }) => ({ lang, missing: keys.length, total })),
    },
  };
}
