import type { Labels } from './label-types';

/** One chunk a language, so that an app fetches only those in use. */
export const SHIPPED_LABELS: Readonly<Record<string, () => Promise<{ labels: Labels }>>> = {
  ar: () => import('./labels/ar'),
  cs: () => import('./labels/cs'),
  de: () => import('./labels/de'),
  es: () => import('./labels/es'),
  fa: () => import('./labels/fa'),
  fr: () => import('./labels/fr'),
  he: () => import('./labels/he'),
  hi: () => import('./labels/hi'),
  id: () => import('./labels/id'),
  it: () => import('./labels/it'),
  ja: () => import('./labels/ja'),
  ko: () => import('./labels/ko'),
  nl: () => import('./labels/nl'),
  pl: () => import('./labels/pl'),
  pt: () => import('./labels/pt'),
  ru: () => import('./labels/ru'),
  sv: () => import('./labels/sv'),
  th: () => import('./labels/th'),
  tr: () => import('./labels/tr'),
  uk: () => import('./labels/uk'),
  vi: () => import('./labels/vi'),
  'zh-Hans': () => import('./labels/zh-Hans'),
  'zh-Hant': () => import('./labels/zh-Hant'),
};
