import type { Alternate } from './alternates';

export interface SitemapEntry {
  readonly url: string;
  readonly alternates: readonly Alternate[];
}

/** The protocol's limits for one file. */
const MAX_URLS = 50_000;
const MAX_BYTES = 50_000_000;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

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

function urlXml({ url, alternates }: SitemapEntry): string {
  const links = alternates.map(
    ({ hreflang, href }) =>
      `    <xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeXml(href)}"/>\n`,
  );
  return `  <url>\n    <loc>${escapeXml(url)}</loc>\n${links.join('')}  </url>\n`;
}

function urlsetXml(urls: readonly string[]): string {
  return `${DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${urls.join('')}</urlset>\n`;
}

/** As many sitemaps as the limits call for, and one at least. */
export function sitemapsXml(entries: readonly SitemapEntry[]): string[] {
  const files: string[] = [];
  let urls: string[] = [];
  // URLs are encoded, so each character is one byte.
  let bytes = urlsetXml([]).length;
  for (const entry of entries) {
    const xml = urlXml(entry);
    if (urls.length === MAX_URLS || bytes + xml.length > MAX_BYTES) {
      files.push(urlsetXml(urls));
      urls = [];
      bytes = urlsetXml([]).length;
    }
    urls.push(xml);
    bytes += xml.length;
  }
  return [...files, urlsetXml(urls)];
}

export function sitemapIndexXml(urls: readonly string[]): string {
  const sitemaps = urls.map((url) => `  <sitemap><loc>${escapeXml(url)}</loc></sitemap>\n`);
  return `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${sitemaps.join('')}</sitemapindex>\n`;
}
