// Compares the built declarations with the reports in api/. `--update` rewrites the reports.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { Failure, main } from './lib/commands.mjs';
import { buildPackage, entryPoints, packages } from './lib/packages.mjs';
import { ROOT, scratchFolder } from './lib/workspace.mjs';

const REPORTS = join(ROOT, 'api');
const update = process.argv.includes('--update');

function isUnchanged(name, dist, temp) {
  const declarations = join(dist, 'types', `${name}.d.ts`);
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
  return !Extractor.invoke(config, { localBuild: update, messageCallback }).apiReportChanged;
}

await main(() => {
  const [library] = packages();
  buildPackage(library);
  mkdirSync(REPORTS, { recursive: true });
  const temp = scratchFolder('api');
  const names = entryPoints().map(({ name }) => name.replace('/', '-'));
  const changed = names.filter((name) => !isUnchanged(name, library.dist, temp));
  const gone = readdirSync(REPORTS).filter((file) => !names.includes(file.replace('.api.md', '')));
  if (gone.length) throw new Failure(`No entry point is left for: ${gone.join(', ')}.`);
  if (changed.length && !update) {
    throw new Failure(
      `The public API changed in: ${changed.join(', ')}.\n` +
        'Run "npm run api:update", and review and commit the change in api/.',
    );
  }
  console.log(`${names.length} API reports are up to date.`);
});
