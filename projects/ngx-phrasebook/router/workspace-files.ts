/** What is needed of Node, whose types an app may not have. */
interface NodeProcess {
  cwd(): string;
  getBuiltinModule(id: 'node:fs'): FileSystem;
}

interface FileSystem {
  existsSync(path: string): boolean;
  realpathSync(path: string): string;
  writeFileSync(path: string, text: string): void;
}

/** `ng build` may be run in any folder of the workspace. */
function findRoot(fs: FileSystem, start: string): string {
  let folder = start;
  while (!['angular.json', 'nx.json'].some((name) => fs.existsSync(`${folder}/${name}`))) {
    const parent = fs.realpathSync(`${folder}/..`);
    if (parent === folder) return start;
    folder = parent;
  }
  return folder;
}

/** The files of the workspace that is being built, by their paths from its root. */
export class WorkspaceFiles {
  readonly #fs: FileSystem;
  readonly #root: string;

  constructor() {
    // An import of `node:fs` would break the bundles of browsers, and of servers that are not Node.
    const { process } = globalThis as { process?: Partial<NodeProcess> };
    if (!process?.getBuiltinModule || !process.cwd) {
      throw new Error('languageServerRoutes: to write a sitemap, build with Node 20.16 or later.');
    }
    this.#fs = process.getBuiltinModule('node:fs');
    this.#root = findRoot(this.#fs, process.cwd());
  }

  has(path: string): boolean {
    return this.#fs.existsSync(`${this.#root}/${path}`);
  }

  write(path: string, text: string): void {
    this.#fs.writeFileSync(`${this.#root}/${path}`, text);
  }
}
