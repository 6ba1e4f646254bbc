import { assertCatalog, isGroup } from '../catalog/shape';
import type { TranslationValue } from '../catalog/types';
import { compileCatalog } from '../plugins/translate-compiler';
import type { Translator } from './translator';

/** Call within `engine.change`. */
export function setCatalog(
  { engine, path, plugins, options }: Translator,
  lang: string,
  translations: object,
  merge: boolean,
): void {
  assertCatalog(translations);
  const compiled = compileCatalog(plugins.compiler, translations, lang);
  const catalog = path.own[0].catalog(lang);
  if (merge || options.extend) catalog.edit(compiled);
  else catalog.replace(compiled);
  engine.addLangs([lang]);
}

/** Call within `engine.change`. */
export function setMessage(
  { engine, path: { own }, plugins: { compiler } }: Translator,
  lang: string,
  key: string,
  value: TranslationValue,
): void {
  const path = key.split('.');
  if (path.includes('__proto__')) return;
  const patch = path.reduceRight((child, name) => ({ [name]: child }), value);
  assertCatalog(patch);
  let compiled = value;
  if (typeof value === 'string') compiled = compiler.compile(value, lang);
  else if (isGroup(value)) compiled = compileCatalog(compiler, value, lang);
  const name = path.pop() as string;
  own[0].catalog(lang).edit({ [name]: compiled }, path);
  engine.addLangs([lang]);
}
