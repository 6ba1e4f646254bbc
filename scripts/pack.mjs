import { main } from './lib/commands.mjs';
import { install } from './lib/install.mjs';
import { packAll } from './lib/packages.mjs';

await main(() => {
  install();
  console.log(Object.values(packAll()).join('\n'));
});
