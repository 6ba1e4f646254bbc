import { SchematicsException } from '@angular-devkit/schematics';

export function readLangs(text: string): string[] {
  const langs = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  const wrong = langs.find((lang) => !/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(lang));
  if (wrong ?? !langs.length)
    throw new SchematicsException(
      `"${wrong ?? text}" is not a language id. Write them as in --langs en,pt-BR.`,
    );
  return langs;
}
