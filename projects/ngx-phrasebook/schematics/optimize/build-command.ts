// One command of a package.json script: whether it builds the app, and with which configurations.
import type { WorkspaceProject } from '@phrasebook/tooling';

const BUILDS = /(?:^|[\s/"'])(?:ng|nx)(?:\.js)?\s+(?:--\s+)?(?:build|b)(?=[\s"']|$)/;
const RUN = /(\b(?:ng|nx)(?:\.js)?\s+)run\s+([^\s:]+):build(?::([\w,-]+))?(?=[\s"']|$)/;
const PROJECT = /^\s+([a-z_@][^\s"']*)|\s--project[=\s]+["']?([^\s"']+)/i;
const CHOSEN = /\s+(?:(?:--configuration|-c)[=\s]+(["']?)([\w,.-]*)\1|--prod)(?=\s|$)/;
const ANY_CHOICE = /\s(?:--configuration|-c)(?=[=\s]|$)/;
const BUILDS_MANY = /\bnx\s+(?:affected:build|(?:affected|run-many)\s.*\bbuild)(?![\w-])/;
const BUILDS_FIRST =
  /\bng(?:\.js)?\s+(?:deploy\b(.*)|run\s+([^\s:]+):(?:prerender|app-shell|deploy))/;

export interface App {
  readonly project: WorkspaceProject;
  readonly isNx: boolean;
  readonly isOnlyApp: boolean;
  /** The names of the workspace's other apps and libraries. */
  readonly others: readonly string[];
  readonly defaultConfiguration?: string;
}

export interface BuildCommand {
  /** Without its choice of configurations. */
  readonly text: string;
  readonly configurations: string[];
  /** Why it cannot be rewritten. */
  readonly obstacle?: string;
}

/** The project may also come after the options. */
function projectIn(args: string, { project, others }: App): string | undefined {
  const match = PROJECT.exec(args);
  const words = args.replace(CHOSEN, '').split(/\s+/);
  return match?.[1] ?? match?.[2] ?? [project.name, ...others].find((name) => words.includes(name));
}

function obstacleIn(before: string, args: string, command: string): string | undefined {
  if (/["']/.test(before + (BUILDS.exec(command)?.[0] ?? '')))
    return "its build is another program's argument";
  if (/\s--watch(?![=\s]false|[\w-])/.test(args))
    return 'it watches, and built texts would not follow edits';
  if (ANY_CHOICE.test(args.replace(CHOSEN, ''))) return 'its configuration is not a constant';
  if (/\bnpm\s+run$/.test(before) && !/\s--\s/.test(command)) return 'npm would take the options';
  return /(?<!>)&/.test(args) ? 'it builds in the background' : undefined;
}

function buildsIndirectly(command: string, app: App): boolean {
  const first = BUILDS_FIRST.exec(command);
  if (!first) return BUILDS_MANY.test(command);
  return (first.at(2) ?? projectIn(first[1], app) ?? app.project.name) === app.project.name;
}

/** `undefined` if the command does not build the app. */
export function readCommand(written: string, app: App): BuildCommand | undefined {
  const command = written.replace(RUN, (_, tool: string, name: string, chosen?: string) =>
    chosen ? `${tool}build ${name} -c ${chosen}` : `${tool}build ${name}`,
  );
  const match = BUILDS.exec(command);
  if (!match)
    return buildsIndirectly(command, app)
      ? { text: command, configurations: [], obstacle: 'another task starts its build' }
      : undefined;

  const args = command.slice(match.index + match[0].length);
  const named = projectIn(args, app);
  if (named && named !== app.project.name) return undefined;
  const chosen = CHOSEN.exec(args);
  const list = chosen ? (chosen.at(2) ?? 'production') : app.defaultConfiguration;
  return {
    text: command.slice(0, command.length - args.length) + args.replace(CHOSEN, ''),
    // An empty `defaultConfiguration` stands for none.
    configurations: list?.split(',').filter(Boolean) ?? [],
    obstacle:
      named || app.isOnlyApp
        ? obstacleIn(command.slice(0, match.index), args, command)
        : 'it does not name the project',
  };
}
