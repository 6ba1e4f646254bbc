/** The files of a workspace, on the disk or in a schematic's tree. Paths are absolute. */
export interface FileView {
  exists(path: string): boolean;
  readJson(path: string): unknown;
  /** The names of a folder's folders. */
  folders(path: string): string[];
  join(...parts: string[]): string;
}

/** Whether a folder holds what was installed or built, or a tool's own files. */
export function isGenerated(name: string): boolean {
  return /^(node_modules|dist|out-tsc|coverage|tmp|\..*)$/.test(name);
}
