import { posix } from 'node:path';
import { SchematicsException } from '@angular-devkit/schematics';
import { JSONFile } from '@schematics/angular/utility/json-file';
import type TS from 'typescript';
import { eolOf } from '@phrasebook/tooling';
import { addToProperty, findNodes, ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { fromRoot } from '../workspace';
import type { SiteApp } from './site-app';
import { SWITCHER, switcherSource } from './switcher-source';
import { angularCalls, listOf, metadataOf, objectOf, stringOf } from './syntax';

function ngModules(code: AppCode): TS.ObjectLiteralExpression[] {
  return code.calls('NgModule').flatMap((call) => objectOf(code, call.arguments[0]) ?? []);
}

function findRootComponent(code: AppCode): TS.Node | undefined {
  return [
    ...angularCalls(code, 'bootstrapApplication').map((call) => code.follow(call.arguments[0])),
    ...ngModules(code).flatMap((module) => listOf(code, module, 'bootstrap')),
  ].find(ts.isClassDeclaration);
}

function selectorOf({ tree, project: { declaredIn } }: SiteApp): string {
  const prefix = new JSONFile(tree, declaredIn.file).get([
    ...declaredIn.targets.slice(0, -1),
    'prefix',
  ]);
  return `${typeof prefix === 'string' && prefix ? prefix : 'app'}-language-switcher`;
}

/** Adds the switcher, which is in the file at `path`, to an object's `imports`. */
function addImport({ edits }: SiteApp, object: TS.ObjectLiteralExpression, path: string): boolean {
  if (!addToProperty(object, 'imports', [])) return false;
  const relative = posix.relative(posix.dirname(object.getSourceFile().fileName), path);
  const name = edits.use(
    object,
    SWITCHER,
    relative.replace(/^(?!\.\.\/)/, './').replace(/\.ts$/, ''),
  );
  edits.splice(object, ...(addToProperty(object, 'imports', [name]) ?? []));
  return true;
}

/** Gives what puts a tag at the top of a component's template, if the template can be found. */
function templateEditor(
  { tree, code, edits }: SiteApp,
  metadata: TS.Node,
): ((tag: string) => void) | undefined {
  const options = code.properties(metadata);
  const url = stringOf(code, options?.get('templateUrl'));
  const path = url && posix.join(metadata.getSourceFile().fileName, '..', url);
  if (path && tree.exists(path))
    return (tag) => {
      const text = code.modules.read(path);
      tree.overwrite(path, text.replace(/^\uFEFF?/, `$&${tag}${eolOf(text)}`));
    };
  const written = options?.get('template');
  const inline = written && code.follow(written);
  if (!inline || !(ts.isStringLiteralLike(inline) || ts.isTemplateExpression(inline)))
    return undefined;
  const gap = /^`(\r?\n[ \t]*)/.exec(inline.getText())?.[1] ?? '';
  return (tag) => edits.insert(inline, inline.getStart() + 1, gap + tag);
}

/** The root component's test now renders router links and, in an NgModule app, has to import the switcher. */
function updateTest(app: SiteApp, component: TS.Node, path: string): void {
  const { tree, code, edits } = app;
  const spec = component.getSourceFile().fileName.replace(/\.ts$/, '.spec.ts');
  if (!tree.exists(spec)) return;
  const file = code.modules.get(spec);
  const providers = [
    {
      known: /provideRouter\(|Router(Testing)?Module/,
      name: 'provideRouter',
      from: '@angular/router',
      args: '[]',
    },
    {
      known: /provideTranslate|Translate\w*Module/,
      name: 'provideTranslateTesting',
      from: 'ngx-phrasebook/testing',
      args: '',
    },
  ].filter(({ known }) => !known.test(file.text));
  for (const call of findNodes(file, ts.isCallExpression)) {
    const [config] = call.arguments;
    if (
      !call.expression.getText().endsWith('.configureTestingModule') ||
      !config ||
      !ts.isObjectLiteralExpression(config)
    )
      continue;
    if (listOf(code, config, 'declarations').includes(component)) addImport(app, config, path);
    const calls = providers.map(
      ({ name, from, args }) => `${edits.use(file, name, from)}(${args})`,
    );
    if (calls.length) edits.splice(file, ...(addToProperty(config, 'providers', calls) ?? []));
  }
}

function show(app: SiteApp, component: TS.Node, path: string, tag: string): boolean {
  const { code } = app;
  const metadata = metadataOf(code, component);
  const addTag = metadata && templateEditor(app, metadata);
  const module = ngModules(code).find((each) =>
    listOf(code, each, 'declarations').includes(component),
  );
  if (!metadata || !addTag || !addImport(app, module ?? metadata, path)) return false;
  addTag(tag);
  updateTest(app, component, path);
  return true;
}

/** Writes the switcher, and shows it at the top of the root component. */
export function addSwitcher(app: SiteApp): void {
  const { tree, project, code, logger } = app;
  // Where the app shows it, and how it looks, are the app's own choices from then on.
  const own = code.filesWith(RegExp(`\\bclass ${SWITCHER}(Component)?\\b`)).at(0);
  if (own) return logger.info(`The language switcher in ${fromRoot(own)} was left as it is.`);
  const component = findRootComponent(code);
  const home = component?.getSourceFile().fileName;
  const folder = home ? posix.dirname(home) : project.sourceRoot;
  const path = posix.join(
    folder,
    `language-switcher${home?.endsWith('.component.ts') ? '.component' : ''}.ts`,
  );
  if (tree.exists(path))
    throw new SchematicsException(`${fromRoot(path)} is in the way. Rename it.`);
  const selector = selectorOf(app);
  const tag = `<${selector} />`;
  tree.create(path, switcherSource(selector));
  if (component && show(app, component, path, tag))
    logger.info(`${tag} is at the top of the root component. Move and style it as you like.`);
  else
    logger.warn(
      `The root component could not be edited. Import ${SWITCHER} from ${fromRoot(path)}, and show it with ${tag}.`,
    );
}
