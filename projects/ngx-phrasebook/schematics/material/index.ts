import { type Rule, SchematicsException, chain } from '@angular-devkit/schematics';
import { ENGLISH_LABELS } from '@phrasebook/syntax';
import { addRootProvider } from '@schematics/angular/utility';
import { keepFileForms } from '../keep-file-forms';
import { sourceFiles } from '../source-files';
import { declareKeys } from '../types-file';
import { chooseApp, fromRoot, withAngularJson } from '../workspace';
import { eagerImports } from './eager-imports';
import { hasMaterial } from './installed';

interface Options {
  project?: string;
  confirm: boolean;
}

const FROM = 'ngx-phrasebook/material';
const COMPONENTS = ['Paginator', 'Datepicker', 'Stepper'];

const entryPointOf = (component: string): string => `@angular/material/${component.toLowerCase()}`;

/** Adds the providers that can neither break the app nor grow its initial bundle, and names the rest. */
export function material(options: Options): Rule {
  return keepFileForms((tree, { logger }) => {
    if (!options.confirm) return undefined;
    const project = chooseApp(tree, options.project);
    if (!hasMaterial(tree, project))
      throw new SchematicsException(
        'Angular Material is not installed. Run "ng add @angular/material" first, or leave out --material.',
      );
    const texts = sourceFiles(tree.getDir(fromRoot(project.sourceRoot)))
      .filter((path) => !path.endsWith('.spec.ts'))
      .map((path) => tree.read(path)?.toString() ?? '');
    const has = (pattern: string): boolean => texts.some((text) => RegExp(pattern).test(text));
    const { browser, main } = project.targets['build']?.options ?? {};
    const entry = browser ?? main;
    const eager = entry ? eagerImports(tree, entry) : new Set<string>();

    const wanted = COMPONENTS.filter(
      (component) =>
        has(entryPointOf(component)) && !has(`provideMaterial${component}|Mat${component}Intl`),
    );
    // A provider of labels loads its component with it.
    const lazy = wanted.filter((component) => !eager.has(entryPointOf(component)));
    const names = [
      ...(has('provideMaterialDirection|provide:\\s*Directionality\\b') ? [] : ['Direction']),
      ...wanted.filter((component) => !lazy.includes(component)),
    ].map((concern) => `provideMaterial${concern}`);
    if (has('@angular/material/(date|time)picker') && !has('provideMaterialDates'))
      logger.info(
        `For calendars and typed dates to follow the language, add provideMaterialDates() from ${FROM}.`,
      );
    if (lazy.length)
      logger.info(
        `Add these from ${FROM} to the lazy routes that show their components: ${lazy.map((name) => `provideMaterial${name}()`).join(', ')}.`,
      );
    const rules = names.map((name) =>
      addRootProvider(project.name, ({ code, external }) => code`${external(name, FROM)}()`),
    );
    if (rules.length) rules.push(declareKeys(project, ENGLISH_LABELS));
    return withAngularJson(project, chain(rules));
  });
}
