import { globSync } from 'tinyglobby';
import { main, ngc } from './lib/commands.mjs';
import { ROOT, scratchFolder } from './lib/workspace.mjs';

await main(() => {
  const out = scratchFolder('types');
  for (const config of globSync('projects/**/tsconfig.{lib,app}.json', { cwd: ROOT }).sort()) {
    ngc(['-p', config, '--outDir', out]);
    console.log(`${config}: no type errors`);
  }
});
