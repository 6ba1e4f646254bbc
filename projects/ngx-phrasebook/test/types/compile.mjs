import { join } from 'node:path';
import { performCompilation, readConfiguration } from '@angular/compiler-cli';
import ts from 'typescript';
import { USER_TSCONFIG, writeFiles } from '../../../../scripts/lib/scratch-app.mjs';
import { scratchFolder } from '../../../../scripts/lib/workspace.mjs';

/** Writes an app that finds the built package, as a user's would. */
export function writeApp(files) {
  const folder = scratchFolder('types');
  writeFiles(folder, { 'tsconfig.json': USER_TSCONFIG, ...files });
  return { folder, ...readConfiguration(join(folder, 'tsconfig.json')) };
}

/** What Angular's compiler rejects, as pairs of a source line and the message. */
export function errors(files) {
  const { rootNames, options } = writeApp(files);
  const gatherDiagnostics = (program) => [
    ...program.getTsSyntacticDiagnostics(),
    ...program.getTsSemanticDiagnostics(),
    ...program.getNgSemanticDiagnostics(),
  ];
  return performCompilation({ rootNames, options, gatherDiagnostics })
    .diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, '\n');
      const line = file?.text.split('\n')[file.text.slice(0, start).split('\n').length - 1];
      return [line?.trim() ?? message, message];
    });
}

/** The source lines that Angular's compiler rejects. */
export function rejectedLines(files) {
  return [...new Set(errors(files).map(([line]) => line))].sort();
}

/** What an editor offers at the `¦` in `main.ts`. */
export function completions(files) {
  const { folder, rootNames, options } = writeApp({
    ...files,
    'main.ts': files['main.ts'].replace('¦', ''),
  });
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => rootNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const at = files['main.ts'].indexOf('¦');
  return service
    .getCompletionsAtPosition(join(folder, 'main.ts'), at, {})
    ?.entries.map(({ name }) => name)
    .sort();
}
