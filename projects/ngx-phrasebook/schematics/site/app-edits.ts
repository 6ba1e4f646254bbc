import type { Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { NewImports } from '@phrasebook/tooling/sources';
import { FileEdit } from '../migrate/file-edit';

/** The changes to an app's code. Each names its file by a node in it. */
export class AppEdits {
  readonly #files = new Map<TS.SourceFile, { edit: FileEdit; imports: NewImports }>();

  /** Imports a symbol, and gives its name in that file. */
  use(at: TS.Node, name: string, module: string): string {
    return this.#of(at).imports.use(name, module);
  }

  splice(at: TS.Node, ...splices: Splice[]): void {
    for (const { start, end, text } of splices) this.#of(at).edit.splice(start, end, text);
  }

  insert(at: TS.Node, offset: number, text: string): void {
    this.splice(at, { start: offset, end: offset, text });
  }

  replace(node: TS.Node, text: string): void {
    this.splice(node, { start: node.getStart(), end: node.end, text });
  }

  wrap(node: TS.Node, before: string, after: string): void {
    this.insert(node, node.getStart(), before);
    this.insert(node, node.end, after);
  }

  write(tree: Tree): void {
    for (const [file, { edit, imports }] of this.#files) {
      this.splice(file, ...imports.splices());
      tree.overwrite(edit.path, edit.result());
    }
  }

  #of(node: TS.Node): { edit: FileEdit; imports: NewImports } {
    const file = node.getSourceFile();
    const entry = this.#files.get(file) ?? {
      edit: new FileEdit(file.fileName, file.text),
      imports: new NewImports(file),
    };
    this.#files.set(file, entry);
    return entry;
  }
}
