import { main } from './lib/commands.mjs';
import { install } from './lib/install.mjs';
import { buildPackage, packages } from './lib/packages.mjs';

await main(() => {
  install();
  for (const each of packages()) {
    buildPackage(each);
    console.log(`Built dist/${each.name}`);
  }
});
