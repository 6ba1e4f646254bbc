// Compares the built declarations with the reports in api/, and holds them to each release in
// api/released/. `--update` rewrites the former only.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { findBreaks, readReports } from './api/find-breaks.mjs';
import { Failure, main } from './lib/commands.mjs';
import { buildPackage, entryPoints, packages } from './lib/packages.mjs';
import { ROOT, scratchFolder } from './lib/workspace.mjs';

const REPORTS = join(ROOT, 'api');
const RELEASED = join(REPORTS, 'released');
const update = process.argv.includes('--update');

/** Copies an entry point's declarations without the `ɵ` exports, which no release has to keep. */
function writePublicDeclarations(name, dist) {
  const path = join(dist, 'types', `${name}.public.d.ts`);
  const all = readFileSync(join(dist, 'types', `${name}.d.ts`), 'utf8');
  writeFileSync(path, all.replace(/\w+ as ɵ\w+,? /g, ''));
  return path;
}

function isUnchanged(name, dist, temp) {
  const declarations = writePublicDeclarations(name, dist);
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'preserve',
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(dist, 'package.json'),
    configObject: {
      projectFolder: dist,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: REPORTS,
        reportTempFolder: temp,
        includeForgottenExports: true,
      },
    },
  });
  const messageCallback = (message) => (message.handled = true);
  try {
    return !Extractor.invoke(config, { localBuild: update, messageCallback }).apiReportChanged;
  } finally {
    rmSync(declarations);
  }
}

function holdToReleases(built) {
  const versions = readdirSync(RELEASED).filter((name) => !name.startsWith('.'));
  for (const version of versions) {
    const breaks = findBreaks(readReports(join(RELEASED, version)), built);
    if (breaks.length) {
      throw new Failure(
        `This build would break apps written for ${version}:\n  ${breaks.join('\n  ')}\n` +
          'A released API may gain, but never lose or narrow. Restore these.',
      );
    }
    console.log(`The API keeps all of ${version}.`);
  }
}

await main(() => {
  const [library] = packages();
  buildPackage(library);
  mkdirSync(REPORTS, { recursive: true });
  const temp = scratchFolder('api');
  const names = entryPoints().map(({ name }) => name.replace('/', '-'));
  const changed = names.filter((name) => !isUnchanged(name, library.dist, temp));
  holdToReleases(readReports(temp));
  const gone = Object.keys(readReports(REPORTS)).filter((name) => !names.includes(name));
  if (gone.length) throw new Failure(`No entry point is left for: ${gone.join(', ')}.`);
  if (changed.length && !update) {
    throw new Failure(
      `The public API changed in: ${changed.join(', ')}.\n` +
        'Run "npm run api:update", and review and commit the change in api/.',
    );
  }
  console.log(`${names.length} API reports are up to date.`);
});
