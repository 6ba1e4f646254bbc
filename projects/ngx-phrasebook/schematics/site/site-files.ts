import { posix } from 'node:path';
import { type Rule, SchematicsException, chain } from '@angular-devkit/schematics';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { type WorkspaceProject, eolOf } from '@phrasebook/tooling';
import { servedFolder } from '../ng-add/served-folder';
import { revalidateFiles } from '../revalidate-files';
import { fromRoot, setOption } from '../workspace';
import type { SiteApp } from './site-app';

const EMPTY_SITEMAP = `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"></urlset>
`;

/** A sitemap may list only what is below it, so it needs the folder that is copied to the site's root. */
function rootFolder({ tree, project }: SiteApp): { dir: string; serve: Rule[] } {
  const { dir, url, serve } = servedFolder(tree, project);
  if (/^\.?\/?$/.test(url)) return { dir, serve: [serve] };
  const own = posix.join(fromRoot(project.root), dir.endsWith('public') ? 'site' : 'public');
  const assets = [
    ...(project.targets['build']?.options?.assets ?? []),
    { glob: '**/*', input: own },
  ];
  return { dir: own, serve: [setOption(project, 'build', 'assets', assets)] };
}

export function sitemapFile(app: SiteApp): string {
  return posix.join(rootFolder(app).dir, 'sitemap.xml');
}

export function assertNoSitemap(app: SiteApp): void {
  const listed = app.project.assets.filter((each) => each.endsWith('/sitemap.xml'));
  const own = [sitemapFile(app), ...listed.map(fromRoot)].find((path) =>
    String(app.tree.read(path)).includes('<loc>'),
  );
  if (own)
    throw new SchematicsException(
      `${own} is in the way, as each build will write the sitemap. Rename or remove it.`,
    );
}

/** Search engines find the sitemap through robots.txt. An older app lists that file among its assets. */
function nameInRobots({ project }: SiteApp, dir: string, origin: URL): Rule {
  return (tree) => {
    const path =
      project.assets.find((each) => each.endsWith('/robots.txt')) ?? posix.join(dir, 'robots.txt');
    const baseHref = project.targets['build']?.options?.['baseHref'];
    const base = typeof baseHref === 'string' && baseHref.startsWith('/') ? baseHref : '/';
    const url = posix.join(base, 'sitemap.xml');
    const line = `Sitemap: ${origin.origin}${url}`;
    if (!tree.exists(path)) return tree.create(path, `${line}\n`);
    const text = tree.readText(path);
    if (text.includes(line)) return;
    const old = [...text.matchAll(/^Sitemap: https?:\/\/[^/]+(\S+)/gm)].find(
      (match) => match[1] === url,
    );
    if (old) return tree.overwrite(path, text.replace(old[0], line));
    const eol = eolOf(text);
    tree.overwrite(path, `${text}${/(^|\n)$/.test(text) ? '' : eol}${line}${eol}`);
  };
}

/** Angular lists the assets before it prerenders, so the sitemap's file has to be there already. */
export function addSitemap(app: SiteApp, origin: URL): Rule {
  const { dir, serve } = rootFolder(app);
  const file = sitemapFile(app);
  return chain([
    ...serve,
    (tree) => (tree.exists(file) ? undefined : tree.create(file, EMPTY_SITEMAP)),
    nameInRobots(app, dir, origin),
    revalidateFiles(app.code.files, {
      condition: '/\\/(sitemap(-\\d+)?\\.xml|robots\\.txt)$/.test(res.req.path)',
      reason: 'The sitemap and robots.txt keep their names when they change.',
      advice: 'Serve sitemap.xml and robots.txt with "Cache-Control: no-cache".',
    }),
  ]);
}

/** Angular's server renders only for the hosts that it is told of. A version without that check has no such list. */
export function allowHost({ declaredIn }: WorkspaceProject, { hostname }: URL): Rule {
  return (tree) => {
    const file = new JSONFile(tree, declaredIn.file);
    const path = [...declaredIn.targets, 'build', 'options', 'security', 'allowedHosts'];
    const hosts = file.get(path);
    if (Array.isArray(hosts) && !hosts.includes(hostname))
      file.modify([...path, hosts.length], hostname, false);
  };
}
