import { baseLangs, normalize } from './language-ids';
import { languageTag } from './locales';

const AMERICAS =
  /419|A[GIRW]|B[BLMOQRSZ]|C[ALORUW]|D[MO]|EC|FK|G[DFLPTY]|H[NT]|JM|K[NY]|LC|M[FQSX]|NI|P[AEMRY]|S[RVX]|T[CT]|U[SY]|V[CEGI]/;

/** From CLDR: the regions that write a language alike. The other regions form a second group. */
const REGION_GROUPS = new Map([
  ['ar', /DZ|EH|LY|MA|MR|TN/],
  ['en', /AS|CA|GU|MH|MP|PH|PR|UM|US|VI/],
  ['es', AMERICAS],
  ['pt', AMERICAS],
  ['zh', /HK|MO/],
]);

/** The varieties that stand for a whole group of regions. */
const PARENTS = /^(en-(GB|001)|es-419|pt-PT)$/;

/** Whose speakers all read another language. CLDR has many more, such as Spanish for Basque. */
const STAND_INS = new Map([
  ['gsw', 'de'],
  ['nb', 'nn'],
  ['nn', 'nb'],
]);

interface Variety {
  readonly tag?: string;
  readonly language: string;
  readonly script?: string;
  readonly region?: string;
}

/** The id with its likely script and region. `no` is written as Bokmål. */
function varietyOf(id: string): Variety {
  const tag = languageTag(id)?.replace(/^no\b/, 'nb');
  if (!tag || /^und\b/.test(tag)) return { language: normalize(id).split('-')[0] };
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return { tag, language, script, region };
}

function isParent({ language, region }: Variety): boolean {
  return PARENTS.test(`${language}-${region}`);
}

function variants({ tag = '' }: Variety): string {
  return /-(\w{5,8}|x)\b.*/.exec(tag)?.[0] ?? '';
}

/** The known language nearest to `lang`, among those that differ only in script, region or variant. */
export function matchVariety(lang: string, known: readonly string[]): string | undefined {
  const exact = known.find((id) => normalize(id) === normalize(lang));
  if (exact !== undefined) return exact;
  const wanted = varietyOf(lang);
  const group = REGION_GROUPS.get(wanted.language);
  const inGroup = ({ region = '' }: Variety): boolean => !!group?.test(region);
  const home = varietyOf(`${wanted.language}-${wanted.script ?? ''}`).region;
  const refines = ({ tag = '' }: Variety): boolean => baseLangs(wanted.tag ?? '', [tag]).length > 0;

  // Each preference decides only among those that the earlier ones have left.
  const preferences: ((each: Variety & { id: string }) => boolean)[] = [
    (each) => each.tag === wanted.tag,
    (each) => each.script === wanted.script,
    (each) => each.region === wanted.region,
    (each) => inGroup(each) === inGroup(wanted),
    (each) => variants(each) === variants(wanted),
    (each) => isParent(each) && inGroup(each) === inGroup(wanted),
    refines,
    (each) => each.region === home,
    isParent,
    (each) => baseLangs(lang, [each.id]).length > 0,
  ];
  let nearest = known
    .map((id) => ({ id, ...varietyOf(id) }))
    .filter(({ language }) => language === wanted.language);
  for (const prefers of preferences) if (nearest.some(prefers)) nearest = nearest.filter(prefers);
  return nearest.at(0)?.id;
}

/**
 * The known language nearest to `lang`, whatever the case or separator: by script, then by region.
 *
 * ```ts
 * matchLang('es-MX', ['en', 'es', 'es-419']); // 'es-419'
 * ```
 */
export function matchLang(lang: string, known: readonly string[]): string | undefined {
  const nearest = matchVariety(lang, known);
  if (nearest !== undefined) return nearest;
  const { language, region = '' } = varietyOf(lang);
  const kept = STAND_INS.get(language);
  return kept && matchVariety(`${kept}-${region}`, known);
}
