import type { Route, Routes } from '@angular/router';
import { mapLoaded } from './map-loaded';
import { isParam } from './match-path';
import { type Site, nameOf, prefixOf } from './url-map';
import { isPrimary } from './wrapped-routes';

/** `spell` gives a route's new path, or `undefined` to leave it out. */
function respelled(routes: Routes, spell: (parts: string[]) => string[] | undefined): Routes {
  return routes.filter(isPrimary).flatMap((route) => {
    const { path, children, loadChildren } = route;
    const parts = spell((path ?? '**').split('/'));
    if (!parts) return [];
    const copy: Route = path === undefined ? { ...route } : { ...route, path: parts.join('/') };
    if (children) copy.children = respelled(children, spell);
    if (loadChildren) copy.loadChildren = mapLoaded(loadChildren, (more) => respelled(more, spell));
    return copy;
  });
}

/** The routes under their public paths, for Angular to extract. They are never navigated. */
export function publicRoutes(config: Routes, site: Site): Routes {
  const inLang = (lang: string, pages: Routes): Routes => {
    const isBare = lang === site.unprefixed;
    const named = respelled(pages, (parts) => parts.map((part) => nameOf(site, lang, part)));
    // `/en/about` and `/de/about` redirect, which on a static host takes a file.
    const aliases = respelled(pages, (parts) => (parts.some(isParam) ? undefined : parts));
    return [
      ...(isBare || site.paths?.[lang] ? [{ path: prefixOf(site, lang), children: aliases }] : []),
      { path: isBare ? '' : prefixOf(site, lang), children: named },
    ];
  };
  return [
    // Any other URL may lead to a page too, so a server has to ask the app.
    { path: '**', children: [] },
    ...config
      .filter(isPrimary)
      .flatMap((route) =>
        route.path === ':lang'
          ? site.langs.flatMap((lang) => inLang(lang, route.children ?? []))
          : route,
      ),
  ];
}
