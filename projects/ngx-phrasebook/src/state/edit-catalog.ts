import { assertCatalog, isGroup } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { Translator } from './translator';

function edit({ state, sources: [source] }: Translator, lang: string, change: () => boolean): void {
  if (change()) state.invalidate();
  state.addLangs([lang]);
  state.reportEdit(source, lang);
}

/** Call within `state.write`. */
export function setCatalog(
  translator: Translator,
  lang: string,
  translations: object,
  merge: boolean,
): void {
  assertCatalog(translations);
  const { compiler } = translator.plugins;
  const compiled = compiler.compileTranslations(translations, lang) as TranslationObject;
  const [source] = translator.sources;
  const catalog = source.catalog(lang);
  edit(translator, lang, () => {
    if (merge) return catalog.edit(compiled);
    if (catalog.loading) translator.state.report({ type: 'loadSucceeded', lang });
    catalog.cancel();
    catalog.replace(compiled);
    return true;
  });
}

/** Call within `state.write`. */
export function setMessage(
  translator: Translator,
  lang: string,
  key: string,
  value: TranslationValue,
): void {
  const path = key.split('.');
  if (path.includes('__proto__')) return;
  const patch = path.reduceRight((child, name) => ({ [name]: child }), value);
  assertCatalog(patch);
  const { compiler } = translator.plugins;
  let compiled = value;
  if (typeof value === 'string') compiled = compiler.compile(value, lang);
  else if (isGroup(value))
    compiled = compiler.compileTranslations(value, lang) as TranslationObject;
  const name = path.pop() as string;
  edit(translator, lang, () =>
    translator.sources[0].catalog(lang).edit({ [name]: compiled }, path),
  );
}
