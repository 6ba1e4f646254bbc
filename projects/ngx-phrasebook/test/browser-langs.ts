const list = (text: string): string[] => text.trim().split(/\s+/);

/** What browsers send: their settings' languages, and a system's language with its region. Model-labelled. */
export const BROWSER_LANGS = list(`
  af am ar ar-AE ar-DZ ar-EG ar-MA ar-SA ar-TN az be bg bn bn-IN bs ca ca-ES cs cs-CZ cy da da-DK
  de de-AT de-CH de-DE de-LI de-LU el el-GR en en-001 en-150 en-AU en-CA en-DE en-GB en-GB-oxendict
  en-HK en-IE en-IN en-NG en-NZ en-PH en-SG en-US en-ZA es es-419 es-AR es-CL es-CO es-CR es-DE es-ES
  es-GQ es-HN es-MX es-PE es-US es-UY es-VE et eu fa fi fi-FI fil fr fr-BE fr-CA fr-CH fr-FR ga gl
  gsw gu he he-IL hi hi-IN hr hu hy id is it it-CH it-IT iw ja ja-JP ka kk km kn ko ko-KR lb lt lv mk
  ml mr ms nb nb-NO nl nl-BE nl-NL nn nn-NO no no-NO pa pl pl-PL pt pt-AO pt-BR pt-CH pt-MZ pt-PT ro
  ro-MD ru ru-RU ru-UA sk sl sq sr sr-Cyrl sr-Latn sr-Latn-RS sr-ME sr-RS sv sv-FI sv-SE sw ta te th
  tl tr tr-TR uk uk-UA ur uz vi zh zh-CN zh-Hans zh-Hans-CN zh-Hant zh-Hant-HK zh-Hant-TW zh-HK zh-MO
  zh-SG zh-TW zu`);

/** Sets of languages such as apps have. Model-labelled. */
export const KNOWN_SETS = [
  'en de fr es it',
  'en no sv da fi',
  'en nb nn sv',
  'en-US en-GB es es-419 pt-BR pt-PT fr fr-CA',
  'en en-GB es-ES es-MX pt pt-PT zh-CN zh-TW',
  'en-US en-AU en-CA en-GB en-IN es-AR es-419 es-ES',
  'de-CH fr-CH it-CH en-GB de-DE fr-FR',
  'en zh-Hans zh-Hant zh-HK ja ko id fil th vi',
  'en sr sr-Latn hr bs sl mk',
  'en ar ar-MA he fa tr fr',
  'en ar bg ca cs da de el es et fi fr he hi hu it ja ko nb nl pl pt-BR pt ro ru sk sv tr uk zh',
].map(list);
