import type { Alternate } from './alternates';

export interface SitemapEntry {
  readonly url: string;
  readonly alternates: readonly Alternate[];
}

/** The protocol's limit for one file. */
const MAX_URLS = 50_000;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export function sitemapXml(entries: readonly SitemapEntry[]): string {
  if (entries.length > MAX_URLS) {
    throw new Error(
      `A sitemap holds ${MAX_URLS} URLs at most, and the site has ${entries.length}. Exclude some routes.`,
    );
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">',
    ...entries.flatMap(({ url, alternates }) => [
      '  <url>',
      `    <loc>${escapeXml(url)}</loc>`,
      ...alternates.map(
        ({ hreflang, href }) =>
          `    <xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeXml(href)}"/>`,
      ),
      '  </url>',
    ]),
    '</urlset>\n',
  ].join('\n');
}
