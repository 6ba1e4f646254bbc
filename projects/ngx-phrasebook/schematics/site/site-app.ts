import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import type { AppCode } from '../optimize/app-code';
import type { AppEdits } from './app-edits';

/** The app that is being made a site. `code` is as it was before `edits`. */
export interface SiteApp {
  readonly tree: Tree;
  readonly project: WorkspaceProject;
  readonly code: AppCode;
  readonly edits: AppEdits;
  readonly logger: SchematicContext['logger'];
}

export const MAIN = 'ngx-phrasebook';
export const ROUTER = 'ngx-phrasebook/router';
export const SSR = 'ngx-phrasebook/ssr';
