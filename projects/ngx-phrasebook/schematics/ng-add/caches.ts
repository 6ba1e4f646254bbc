import { posix } from 'node:path';
import type { Rule } from '@angular-devkit/schematics';
import { JSONFile } from '@schematics/angular/utility/json-file';

/** Angular's server.ts lets browsers keep every file for a year, but a catalog's name has no hash. */
export function revalidateCatalogs(files: string[], prefix: string): Rule {
  return (tree, { logger }) => {
    const maxAge = /^([ \t]*)maxAge: '1y',?/m;
    const server = files.find((file) => /express\.static\(/.test(String(tree.read(file))));
    const text = server ? tree.readText(server) : '';
    if (!server || !maxAge.test(text) || text.includes('setHeaders'))
      return logger.warn(`Serve ${prefix} with "Cache-Control: no-cache", or old texts will stay.`);
    const lines = [
      `maxAge: '1y',`,
      `// A catalog keeps its name when its texts change.`,
      `setHeaders: (res) => {`,
      `  if (res.req.path.includes('/${prefix}')) res.setHeader('Cache-Control', 'no-cache');`,
      `},`,
    ];
    tree.overwrite(
      server,
      text.replace(maxAge, (_, indent: string) => lines.map((line) => indent + line).join('\n')),
    );
  };
}

/** Has a service worker keep the catalogs that a visitor has used, for when they are offline. */
export function keepOffline(root: string, group: 'assetGroups' | 'dataGroups', glob: string): Rule {
  return (tree) => {
    const path = posix.join(root, 'ngsw-config.json');
    if (!tree.exists(path)) return;
    const file = new JSONFile(tree, path);
    const groups = (file.get([group]) ?? []) as unknown[];
    const at = [group, groups.length];
    if (group === 'assetGroups') {
      const modes = { installMode: 'lazy', updateMode: 'prefetch' };
      file.modify(at, { name: 'catalogs', ...modes, resources: { files: [glob] } }, false);
    } else {
      const cacheConfig = { strategy: 'freshness', maxSize: 100, maxAge: '365d' };
      file.modify(at, { name: 'catalogs', urls: [glob], cacheConfig }, false);
    }
  };
}
