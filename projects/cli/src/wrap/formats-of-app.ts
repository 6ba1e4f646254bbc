import type { TemplateOptions } from './template';

/** With any of these, Angular's pipes or ours no longer give plain American English. */
const SETTING =
  /\bprovide:\s*(LOCALE_ID|DEFAULT_CURRENCY_CODE|DATE_PIPE_DEFAULT_\w+)|\b(withFormatLocale|withTimeZone)\(/;
const OWN_PIPE = /@Pipe\(\s*{[^}]*\bname:\s*['"](date|number|percent|currency)['"]/g;

/** What in an app's code bears on whether a locale pipe shows the same as Angular's. */
export function formatOptions(
  code: readonly string[],
  sourceLang: string,
): Pick<TemplateOptions, 'formatObstacle' | 'ownPipes'> {
  const ownPipes = code.flatMap((text) => Array.from(text.matchAll(OWN_PIPE), ([, name]) => name));
  const setting = code.map((text) => SETTING.exec(text)).find(Boolean);
  if (setting) return { ownPipes, formatObstacle: `the app sets ${setting[1] ?? setting[2]}` };
  return /^en([-_]US)?$/i.test(sourceLang)
    ? { ownPipes }
    : { ownPipes, formatObstacle: `a locale pipe would show "${sourceLang}" in its own way` };
}
