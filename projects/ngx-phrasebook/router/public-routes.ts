import { isDevMode } from '@angular/core';
import type { Route, Routes } from '@angular/router';
import { mapLoaded } from './map-loaded';
import { isParam } from './match-path';
import { type Site, nameOf, prefixOf } from './url-map';
import { isPrimary } from './wrapped-routes';

/** Gives a route's new path, or `undefined` to leave it out. */
type Spell = (parts: string[]) => string[] | undefined;

interface Place {
  /** Whether no route above has a segment. */
  readonly isTop: boolean;
  readonly isLazy: boolean;
}

/**
 * Angular 19 to 22.0 extracts an empty path as `/de/`, which then replaces the prerendered `/de`.
 * It takes `/` for the same path and keeps the first, but refuses it in development's lazy routes.
 */
function emptyPath({ redirectTo }: Route, { isLazy }: Place): string {
  return redirectTo !== undefined || (isLazy && isDevMode()) ? '' : '/';
}

function respelled(routes: Routes, spell: Spell, place: Place): Routes {
  return routes.filter(isPrimary).flatMap((route) => {
    // Angular extracts a matcher as `**` too, but 19 then wants a server route for each.
    const { path = '**' } = route;
    const parts = spell(path.split('/'));
    // The extraction has a `**` at the top already, and a second would list all pages again.
    if (!parts || (place.isTop && path === '**')) return [];
    const copy: Route = {
      ...route,
      matcher: undefined,
      path: parts.join('/') || emptyPath(route, place),
    };
    const below = { ...place, isTop: place.isTop && !path };
    if (route.children) copy.children = respelled(route.children, spell, below);
    if (route.loadChildren) {
      const lazy = { ...below, isLazy: true };
      copy.loadChildren = mapLoaded(route.loadChildren, (more) => respelled(more, spell, lazy));
    }
    return copy;
  });
}

function inLang(site: Site, lang: string, pages: Routes): Routes {
  const isBare = lang === site.unprefixed;
  const prefix = prefixOf(site, lang);
  const below = { isTop: false, isLazy: false };
  const inPublic: Spell = (parts) => parts.map((part) => nameOf(site, lang, part));
  const inCode: Spell = (parts) => (parts.some(isParam) ? undefined : parts);
  // `/en/about` and `/de/about` redirect, which on a static host takes a file.
  const aliases = { path: prefix, children: respelled(pages, inCode, below) };
  const named = respelled(pages, inPublic, { ...below, isTop: isBare });
  return [
    ...(isBare || site.paths?.[lang] ? [aliases] : []),
    ...(isBare ? named : [{ path: prefix, children: named }]),
  ];
}

/** The routes under their public paths, for Angular to extract. They are never navigated. */
export function publicRoutes(config: Routes, site: Site): Routes {
  return config.flatMap((route) =>
    route.path === ':lang'
      ? site.langs.flatMap((lang) => inLang(site, lang, route.children ?? []))
      : respelled([route], (parts) => parts, { isTop: true, isLazy: false }),
  );
}
