import type { Tree } from '@angular-devkit/schematics';
import {
  ADDED_BYTES,
  type LanguageFile,
  WORTHWHILE_BYTES,
  type WorkspaceProject,
  kilobytes,
  languageBytes,
} from '@phrasebook/tooling';
import { findCatalogFiles } from '../catalog-files';
import { sourceFiles } from '../source-files';
import { listProjects } from '../workspace';
import type { AppCode } from './app-code';

const LAZY_ROUTE = /\bload(Children|Component)\b/;
export const FALLBACK = /\b(fallbackLangs?|defaultLanguage|set(Default|Fallback)Langs?)\b/;
const COST = `Optimizing adds about ${ADDED_BYTES / 1000} kB of gzipped code`;

export interface Gain {
  readonly text: string;
  readonly isTooSmall?: boolean;
}

/** Empty, or with only the greeting that `ng add` wrote. */
function isUnwritten({ text }: LanguageFile): boolean {
  return /^\s*(\{\s*("hello"\s*:\s*"[^"]*"\s*)?\}\s*)?$/.test(text);
}

/** An app's routes may be in the workspace's libraries. */
function hasLazyRoutes(tree: Tree, code: AppCode): boolean {
  if (code.filesWith(LAZY_ROUTE).length) return true;
  return listProjects(tree)
    .filter(({ isLibrary }) => isLibrary)
    .flatMap(({ sourceRoot }) => sourceFiles(tree.getDir(sourceRoot), /(?<!\.spec)\.ts$/))
    .some((path) => LAZY_ROUTE.test(String(tree.read(path))));
}

/** A guess from sizes alone: only `phrasebook build` knows which page needs which key. */
export function estimateGain(tree: Tree, project: WorkspaceProject, code: AppCode): Gain {
  const files = findCatalogFiles(tree, project);
  if (files.every(isUnwritten))
    return {
      text: `No texts were found to estimate the gain from. ${COST}, which pays with lazy routes and from about ${kilobytes(WORTHWHILE_BYTES)} of gzipped texts a language.`,
    };

  const bytes = languageBytes(files);
  const size = `The largest language is ${kilobytes(bytes)} gzipped`;
  const isTooSmall = bytes < WORTHWHILE_BYTES;
  if (hasLazyRoutes(tree, code))
    return {
      text: `${size}. With lazy routes, the first page may be spared about half, ${kilobytes(bytes / 2)}, or less if pages share most texts. ${COST}.`,
      isTooSmall,
    };

  const unsplit = `${size}, but there are no lazy routes, so the first page would still wait for all of it.`;
  const hasFallback =
    files.some(({ lang }) => lang !== files[0].lang) && code.filesWith(FALLBACK).length > 0;
  return hasFallback
    ? { text: `${unsplit} It is spared only the fallback language. ${COST}.`, isTooSmall }
    : { text: `${unsplit} ${COST}.`, isTooSmall: true };
}
