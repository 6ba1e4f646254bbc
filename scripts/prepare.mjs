// npm runs this for `npm pack` and for an install from git: the root package is the built library.
import { main } from './lib/commands.mjs';
import { install } from './lib/install.mjs';
import { buildPackage, packages } from './lib/packages.mjs';

await main(() => {
  install();
  buildPackage(packages()[0]);
});
