import type { Tree } from '@angular-devkit/schematics';
import type { LiveBuildOptions } from './served-build';

/** How one kind of loader gets its catalogs out of what Angular watches. */
export interface Plan {
  /** The catalogs' folder, as an absolute path of the tree. */
  readonly folder: string;
  /** Where an HTTP loader asks for that folder. */
  readonly url?: string;
  readonly fileReplacements?: LiveBuildOptions['fileReplacements'];
  readonly editSources?: (tree: Tree) => void;
}
