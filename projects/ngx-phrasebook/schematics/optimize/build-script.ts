import { SchematicsException } from '@angular-devkit/schematics';
import { type App, type BuildCommand, readCommand } from './build-command';
import { CONFIGURATION, type Configurations } from './configurations';

type Scripts = Record<string, string | undefined>;

/** A script that builds the app. */
interface Script {
  readonly name: string;
  /** Its commands, with the operators between them. */
  readonly pieces: string[];
  /** Those that build the app, by their index among the pieces. */
  readonly builds: Map<number, BuildCommand>;
}

export interface ScriptPlan {
  /** The scripts that make the optimized build, with their texts. */
  readonly wired: Map<string, string>;
  /** Those that build the app without it, with the reason. */
  readonly left: Map<string, string>;
}

function obstacleBefore(earlier: string[]): string | undefined {
  if (earlier.join('').split(/["']/).length % 2 === 0)
    return "its build is another program's argument";
  if (earlier.some((piece) => /^\(?\s*cd\s/.test(piece))) return 'it builds in another folder';
  return earlier.at(-1)?.includes('|') ? 'its build follows a "|" or "||"' : undefined;
}

function readScript(name: string, text: string, app: App): Script {
  const pieces = text.split(/(\s*(?:&&|\|\||[;|])\s*)/);
  const builds = new Map<number, BuildCommand>();
  pieces.forEach((piece, at) => {
    const build = readCommand(piece, app);
    if (build)
      builds.set(at, { ...build, obstacle: build.obstacle ?? obstacleBefore(pieces.slice(0, at)) });
  });
  return { name, pieces, builds };
}

function uses({ builds }: Script, test: (configuration: string) => boolean): boolean {
  return [...builds.values()].some(({ configurations }) => configurations.some(test));
}

function obstacleOf(script: Script): string | undefined {
  const obstacle = [...script.builds.values()].find((build) => build.obstacle)?.obstacle;
  const isForDevelopment =
    script.name !== 'build' && uses(script, (name) => name === 'development');
  return obstacle ?? (isForDevelopment ? 'it makes a development build' : undefined);
}

function rewrite({ pieces, builds }: Script, app: App, configurations: Configurations): string {
  const first = `phrasebook build${app.isOnlyApp ? '' : ` --project ${app.project.name}`}`;
  const rewritten = pieces.map((piece, at) => {
    const build = builds.get(at);
    if (!build) return piece;
    const bases = build.configurations.filter((name) => !configurations.isOurs(name));
    const own = build.configurations.find((name) => configurations.isOurs(name));
    if (own) {
      configurations.ensure(own, bases);
      return piece;
    }
    // Nx takes one configuration only.
    const list = [...(app.isNx ? [] : bases), configurations.nameFor(bases)].join(',');
    return `${first} && ${build.text} --configuration ${list}`;
  });
  return rewritten.join('');
}

function newScript(scripts: Scripts, app: App): Script {
  const { name: project } = app.project;
  const own = [`build:${project}`, `build:${project}:${CONFIGURATION}`];
  const name = [...(app.isOnlyApp ? ['build'] : []), ...own].find((each) => !scripts[each]);
  if (!name)
    throw new SchematicsException(
      `Rename the script "${own[1]}", which is needed for the new build.`,
    );
  return readScript(name, `${app.isNx ? 'nx' : 'ng'} build ${project}`, app);
}

/** In `npm run build -- -c staging`, the choice competes with the one in the script. */
function overriding(scripts: Scripts, wired: ReadonlyMap<string, string>): [string, string][] {
  const call = /\b(?:run|yarn|pnpm)\s+(?!run\s)([\w:.-]+)(?=[^&|;]*\s(?:-c|--configuration)[=\s])/g;
  return Object.entries(scripts).flatMap(([name, text = '']) =>
    [...text.matchAll(call)]
      .filter(([, called]) => wired.has(called))
      .map(([, called]): [string, string] => [
        name,
        `it passes "${called}" a second --configuration, so give it a build command of its own`,
      ]),
  );
}

/** Puts `phrasebook build` before the app's build in each script that allows it, or in a new one. */
export function planScripts(
  scripts: Scripts,
  app: App,
  configurations: Configurations,
): ScriptPlan {
  const isWired = (script: Script): boolean => uses(script, (name) => configurations.isOurs(name));
  const isProduction = (script: Script): number =>
    Number(uses(script, (name) => name === 'production'));
  const all = Object.entries(scripts)
    .map(([name, text = '']) => readScript(name, text, app))
    .filter(({ builds }) => builds.size)
    // The first gets the configuration with the plain name.
    .sort((a, b) => isProduction(b) - isProduction(a));
  // A script that is plain beside a wired one may have been put back on purpose.
  const model = all.find(isWired);
  const kept = model && `only the first run rewrites scripts, so edit it like "${model.name}"`;

  const plan: ScriptPlan = { wired: new Map(), left: new Map() };
  for (const script of all) {
    const reason = isWired(script) ? undefined : (obstacleOf(script) ?? kept);
    if (reason) plan.left.set(script.name, reason);
    else plan.wired.set(script.name, rewrite(script, app, configurations));
  }
  if (!plan.wired.size) {
    const script = newScript(scripts, app);
    plan.wired.set(script.name, rewrite(script, app, configurations));
  }
  for (const [name, reason] of overriding(scripts, plan.wired)) plan.left.set(name, reason);
  return plan;
}
