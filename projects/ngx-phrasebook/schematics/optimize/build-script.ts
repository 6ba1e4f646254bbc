import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';

export const CONFIGURATION = 'phrasebook';

const BUILDS = /(?:^|[\s/])(?:ng|nx)(?:\.js)?\s+(?:build|b)(?=\s|$)(?:\s+([\w@][^\s]*))?/;
const NX_RUN = /(\bnx\s+)run\s+([^\s:]+):build(?::([\w-]+))?(?=\s|$)/;
const PROJECT = /\s--project[=\s]+(\S+)/;
const CHOSEN = /\s+(?:(?:--configuration|-c)[=\s]+["']?([\w,.-]+)["']?|--prod(?=\s|$))/;

export interface App {
  readonly project: WorkspaceProject;
  readonly isNx: boolean;
  readonly isOnlyApp: boolean;
  readonly defaultConfiguration?: string;
}

export interface BuildScript {
  readonly name: string;
  readonly text: string;
  /** The configurations that it built with before. */
  readonly bases: string[];
}

function buildsApp(command: string, { project, isOnlyApp }: App): boolean {
  const match = BUILDS.exec(command.replace(NX_RUN, '$1build $2'));
  const named = match?.[1] ?? PROJECT.exec(command)?.[1];
  return !!match && (named ? named === project.name : isOnlyApp);
}

function rewrite(script: string, app: App): Omit<BuildScript, 'name'> | undefined {
  const pieces = script.split(/(\s*(?:&&|\|\||[;|])\s*)/);
  const at = pieces.findIndex((piece) => buildsApp(piece, app));
  // Within quotes, it is another program's argument.
  if (at < 0 || pieces.slice(0, at).join('').split(/["']/).length % 2 === 0) return undefined;
  if (/["']/.test(pieces[at].split(BUILDS)[0])) return undefined;

  const command = pieces[at].replace(NX_RUN, (_, nx: string, name: string, chosen?: string) =>
    chosen ? `${nx}build ${name} -c ${chosen}` : `${nx}build ${name}`,
  );
  const chosen = CHOSEN.exec(command);
  const all = (chosen ? (chosen[1] ?? 'production') : app.defaultConfiguration)?.split(',') ?? [];
  const bases = all.filter((name) => name !== CONFIGURATION);
  if (all.includes(CONFIGURATION)) return { text: script, bases };

  // Nx takes one configuration only.
  const list = [...(app.isNx ? [] : bases), CONFIGURATION].join(',');
  const first = `phrasebook build${app.isOnlyApp ? '' : ` --project ${app.project.name}`}`;
  pieces[at] = `${first} && ${command.replace(CHOSEN, '')} --configuration ${list}`;
  return { text: pieces.join(''), bases };
}

/** The script that builds the app, with `phrasebook build` before it. A new one if none does. */
export function planScript(tree: Tree, app: App): BuildScript {
  const scripts = (new JSONFile(tree, 'package.json').get(['scripts']) ?? {}) as Record<
    string,
    string
  >;
  const { name: project } = app.project;
  const called = [
    ...(scripts['build'] ?? '').matchAll(/\b(?:run|yarn|pnpm)\s+(?!run\s)([\w:.-]+)/g),
  ];
  const own = [`build:${project}`, `build:${project}:${CONFIGURATION}`];
  for (const name of ['build', ...called.map((match) => match[1]), ...own]) {
    const plan = scripts[name] ? rewrite(scripts[name], app) : undefined;
    if (plan) return { name, ...plan };
  }
  const name = [...(app.isOnlyApp ? ['build'] : []), ...own].find((each) => !scripts[each]);
  const plan = rewrite(`${app.isNx ? 'nx' : 'ng'} build ${project}`, app);
  if (!name || !plan)
    throw new SchematicsException(
      `Rename the script "${own[1]}", which is needed for the new build.`,
    );
  return { name, ...plan };
}
