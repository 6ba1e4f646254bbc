// The no-cycle rule of eslint-plugin-import skips type imports, which tangle a design just as much.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** For the path aliases, by which entry points import each other. */
function compilerOptionsFor(file) {
  const path = ts.findConfigFile(dirname(file), ts.sys.fileExists);
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(path)).options;
}

/** The project's own files that a text imports or re-exports, in any form. */
function importsOf(file, text, options) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const { resolvedModule } = ts.resolveModuleName(fileName, file, options, ts.sys);
    if (!resolvedModule || resolvedModule.isExternalLibraryImport) return [];
    return [{ target: resolve(resolvedModule.resolvedFileName), pos }];
  });
}

const known = new Map();

/** Kept by the file's text, as an editor's linter outlives edits. */
function targetsOf(file, options) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) {
    known.set(file, { text, targets: importsOf(file, text, options).map(({ target }) => target) });
  }
  return known.get(file).targets;
}

function shortestPath(from, to, options) {
  const paths = new Map([[from, [from]]]);
  for (const [file, path] of paths) {
    if (file === to) return path;
    for (const next of targetsOf(file, options)) {
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'This import closes a circle: {{path}}.' },
  },
  create(context) {
    const { cwd, physicalFilename: file, sourceCode } = context;
    return {
      Program() {
        const options = compilerOptionsFor(file);
        for (const { target, pos } of importsOf(file, sourceCode.text, options)) {
          const circle = shortestPath(target, file, options);
          if (!circle) continue;
          const path = [file, ...circle].map((each) => relative(cwd, each)).join(' → ');
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            messageId: 'cycle',
            data: { path },
          });
        }
      },
    };
  },
};
