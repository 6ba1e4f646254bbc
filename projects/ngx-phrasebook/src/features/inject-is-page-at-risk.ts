import { DOCUMENT, isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';
import { SERVED_TEXTS } from '../service/served-texts-token';

const COMMENT_NODE = 8;
/** The comment by which a server marks a `@defer (hydrate …)` block. */
const BLOCK_MARK = /^ngh=d\d+$/;

/** A route's component follows its outlet, and no block in it hydrates before the route does. */
function hasBlockOutsideRoutes(node: Node): boolean {
  if (node.nodeType === COMMENT_NODE) return BLOCK_MARK.test(node.nodeValue ?? '');
  if ((node as Element).previousElementSibling?.localName === 'router-outlet') return false;
  return Array.from(node.childNodes).some(hasBlockOutsideRoutes);
}

/**
 * Whether the first navigation must not wait for catalogs, and can do with the server's texts.
 * When a `@defer` block hydrates, Angular removes every server-rendered view that nothing has
 * claimed yet, and so the page of a route that is being held (angular/angular#70796).
 */
export function injectIsPageAtRisk(): boolean {
  if (isPlatformServer(inject(PLATFORM_ID))) return false;
  return !!inject(SERVED_TEXTS, { optional: true }) && hasBlockOutsideRoutes(inject(DOCUMENT).body);
}
