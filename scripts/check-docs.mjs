// Compiles the samples in the docs under strictTemplates, and follows their links.
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { brokenLinks } from './docs/links.mjs';
import { readSamples } from './docs/samples.mjs';
import { Failure, main, ngc } from './lib/commands.mjs';
import { writeFiles } from './lib/scratch-app.mjs';
import { ROOT, scratchFolder } from './lib/workspace.mjs';

function compile(folder, include) {
  const compilerOptions = { outDir: 'out', types: ['node'] };
  const config = { extends: join(ROOT, 'tsconfig.json'), compilerOptions, include };
  writeFiles(folder, { 'tsconfig.json': config });
  ngc(['-p', join(folder, 'tsconfig.json')]);
}

await main(() => {
  const pages = globSync(['*.md', 'docs/*.md', 'projects/*/README.md'], { cwd: ROOT }).sort();
  const broken = pages.flatMap((page) =>
    brokenLinks(join(ROOT, page)).map((to) => `${page}: ${to}`),
  );
  if (broken.length) throw new Failure(`Broken links:\n${broken.join('\n')}`);

  const folder = scratchFolder('docs');
  const together = [];
  let count = 0;
  for (const page of pages) {
    const samples = readSamples(join(ROOT, page));
    writeFiles(join(folder, page), samples);
    count += Object.keys(samples).length;
    // A page that augments a module would change the types for all the others.
    const augments = Object.values(samples).some((code) => code.includes('declare module'));
    if (augments) compile(folder, [`${page}/**/*.ts`]);
    else together.push(`${page}/**/*.ts`);
  }
  compile(folder, together);
  console.log(`${count} samples compile, and the links of ${pages.length} pages lead somewhere.`);
});
