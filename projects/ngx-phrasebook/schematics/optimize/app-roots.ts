import { posix } from 'node:path';
import type TS from 'typescript';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { ts } from '@phrasebook/tooling/sources';
import { hasFeature } from './add-feature';
import type { AppCode } from './app-code';
import { UsedCode } from './used-code';

const TESTING_MODULE = /Test(ing)?Module$/;

function isInTestingModule(call: TS.Node): boolean {
  return TESTING_MODULE.test(ts.findAncestor(call, ts.isClassDeclaration)?.name?.text ?? '');
}

/** Those that the entry file leads to. None, if that file is not known. */
function usedCalls(
  calls: TS.CallExpression[],
  code: AppCode,
  { targets }: WorkspaceProject,
): TS.CallExpression[] {
  const options = targets['build']?.options;
  const entry = options?.['browser'] ?? options?.['main'];
  if (typeof entry !== 'string') return [];
  const used = new UsedCode(code.modules, posix.join('/', entry));
  return calls.filter((call) => used.has(call));
}

/** The calls that set up translation, without those that only tests or dead code run. */
export function appRoots(code: AppCode, project: WorkspaceProject): TS.CallExpression[] {
  const all = code.calls('provideTranslateService', 'TranslateModule.forRoot');
  if (all.length < 2) return all;
  const used = usedCalls(all, code, project);
  const candidates = used.length ? used : all;
  const others = candidates.filter((call) => !isInTestingModule(call));
  const real = others.length ? others : candidates;
  // The user may have chosen another.
  return all.filter((call) => real.includes(call) || hasFeature(call));
}
