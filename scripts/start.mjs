import { main, ng } from './lib/commands.mjs';
import { install } from './lib/install.mjs';

await main(() => {
  install();
  ng(['serve', 'demo', ...process.argv.slice(2)]);
});
