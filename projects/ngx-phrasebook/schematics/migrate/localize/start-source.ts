import type { Locales } from './locales';

export interface Start {
  readonly locales: Locales;
  /** The catalogs' folder and the app's old entry, as imports. */
  readonly dir: string;
  readonly main: string;
  /** The file of Angular's locale data for each language that has one. */
  readonly localeData: ReadonlyMap<string, string>;
  readonly hasMessages: boolean;
}

export function propertyName(name: string): string {
  return /^[a-z]\w*$/i.test(name) ? name : `'${name}'`;
}

function lines(entries: Iterable<readonly [string, string]>): string {
  return Array.from(entries, ([name, value]) => `  ${propertyName(name)}: ${value},\n`).join('');
}

function firstLang({ langs, prefixes }: Locales): string {
  if (!prefixes)
    return `function firstLang(): string {
  const langs = [${langs.map((lang) => `'${lang}'`).join(', ')}];
  return navigator.languages.map((each) => matchLang(each, langs)).find(Boolean) ?? '${langs[0]}';
}`;
  const prefixed = Object.entries(prefixes).filter(([, prefix]) => prefix);
  const bare = langs.find((lang) => !prefixes[lang]) ?? langs[0];
  return `const LANG_BY_PREFIX: Record<string, string | undefined> = {
${lines(prefixed.map(([lang, prefix]) => [prefix, `'${lang}'`]))}};

function firstLang(): string {
  const [prefix] = location.pathname.slice(new URL(document.baseURI).pathname.length).split('/');
  return LANG_BY_PREFIX[prefix] ?? '${bare}';
}`;
}

function messagesOf(dir: string): string {
  return `
/** Angular writes a placeholder as {$NAME}. Its ICU is in the catalogs as it is. */
function forAngular(text: string): string {
  if (/^\\s*{\\s*VAR_/.test(text)) return text;
  return text.replace(/{{([\\w-]+)}}/g, '{$$$1}').replace(/{\\\\{/g, '{{');
}

function flatten(group: object, prefix = ''): [string, string][] {
  return Object.entries(group).flatMap(([name, value]): [string, string][] => {
    if (typeof value !== 'string') return value ? flatten(value, \`\${prefix}\${name}.\`) : [];
    return [[prefix + name, forAngular(value)]];
  });
}

async function messagesOf(lang: string): Promise<[string, string][]> {
  return flatten((await import(\`${dir}/\${lang}.json\`)).default);
}
`;
}

/** The extra data has the periods of the day, without which `date` throws for Traditional Chinese. */
function localeDataLoader(file: string): string {
  const folder = '@angular/common/locales';
  return `() => Promise.all([import('${folder}/${file}'), import('${folder}/extra/${file}')])`;
}

/** The file that does at run time what Angular's build did for each locale, and then starts the app. */
export function startSource({ locales, dir, main, localeData, hasMessages }: Start): string {
  const imports = [
    "import { registerLocaleData } from '@angular/common';",
    ...(hasMessages ? ["import { loadTranslations } from '@angular/localize';"] : []),
    ...(locales.prefixes ? [] : ["import { matchLang } from 'ngx-phrasebook';"]),
  ];
  const data = Array.from(localeData, ([lang, file]) => [lang, localeDataLoader(file)] as const);
  const loads = hasMessages
    ? `const [data, source, own] = await Promise.all([
    LOCALE_DATA[lang]?.(),
    messagesOf('${locales.langs[0]}'),
    messagesOf(lang),
  ]);
  loadTranslations(Object.fromEntries([...source, ...own]));`
    : 'const data = await LOCALE_DATA[lang]?.();';
  return `// Gives LOCALE_ID${hasMessages ? ', $localize and i18n' : ''} the language that the page opens in, before the app's code runs.
${imports.join('\n')}

const LOCALE_DATA: Record<string, (() => Promise<{ default: unknown }[]>) | undefined> = {
${lines(data)}};

${firstLang(locales)}
${hasMessages ? messagesOf(dir) : ''}
async function setLocale(lang: string): Promise<void> {
  ${loads}
  if (data) registerLocaleData(data[0].default, data[1].default);
  // Angular reads LOCALE_ID from here.
  const scope = globalThis as { $localize?: { locale?: string } };
  (scope.$localize ??= {}).locale = lang;
}

setLocale(firstLang())
  .catch((error) => console.error(error))
  .then(() => import('${main}'));
`;
}
