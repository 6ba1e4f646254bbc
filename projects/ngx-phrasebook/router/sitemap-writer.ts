import { LocationStrategy } from '@angular/common';
import { Injectable, inject } from '@angular/core';
import type { PublicPage } from './public-pages';
import { ORIGIN, PublicUrls } from './public-urls';
import { type SitemapEntry, sitemapIndexXml, sitemapsXml } from './sitemap-xml';
import { WorkspaceFiles } from './workspace-files';

/** `public/sitemap.xml` lists `public/sitemap-1.xml`, and so on. */
function partOf(file: string, index: number): string {
  return file.replace(/\.xml$/, `-${index + 1}.xml`);
}

function checkFile(file: string, workspace: WorkspaceFiles): void {
  const folder = file.slice(0, file.lastIndexOf('/') + 1);
  if (file.endsWith('.xml') && workspace.has(folder)) return;
  throw new Error(
    `languageServerRoutes: the sitemap "${file}" must be an .xml file in the app's public folder, named from the workspace's root, such as "public/sitemap.xml".`,
  );
}

/** Writes the sitemap among the app's assets, which Angular copies after it has prerendered. */
@Injectable({ providedIn: 'root' })
export class SitemapWriter {
  readonly #urls = inject(PublicUrls);
  readonly #origin = inject(ORIGIN, { optional: true });
  readonly #location = inject(LocationStrategy);

  write(file: string, pages: readonly PublicPage[]): void {
    const workspace = new WorkspaceFiles();
    checkFile(file, workspace);
    const texts = this.#textsOf(file, pages);
    // Angular would fail on an asset that is gone, so a part that is no longer needed is emptied.
    for (let index = texts.size - 1; workspace.has(partOf(file, index)); index++) {
      texts.set(partOf(file, index), sitemapsXml([])[0]);
    }
    const created = [...texts.keys()].filter((path) => !workspace.has(path));
    for (const [path, text] of texts) workspace.write(path, text);
    if (created.length) {
      throw new Error(
        `languageServerRoutes: created ${created.join(', ')}. Angular copies only the files that were there when the build began, so build again. Keep each in version control; it may be empty.`,
      );
    }
  }

  #textsOf(file: string, pages: readonly PublicPage[]): Map<string, string> {
    const sitemaps = sitemapsXml(pages.flatMap((page) => this.#entriesOf(page)));
    if (sitemaps.length === 1) return new Map([[file, sitemaps[0]]]);
    const parts = new Map(sitemaps.map((xml, index) => [partOf(file, index), xml]));
    const index = sitemapIndexXml([...parts.keys()].map((part) => this.#urlOf(part)));
    return new Map([[file, index], ...parts]);
  }

  #entriesOf({ paths }: PublicPage): SitemapEntry[] {
    const alternates = this.#urls.alternates(paths);
    return [...paths].map(([lang, path]) => ({ url: this.#urls.absolute(lang, path), alternates }));
  }

  /** The public folder is served at the base href, which may name a host of its own. */
  #urlOf(file: string): string {
    const base = new URL(this.#location.getBaseHref(), `${this.#origin}/`).pathname;
    const name = encodeURIComponent(file.slice(file.lastIndexOf('/') + 1));
    return `${this.#origin}${base.replace(/\/?$/, '/')}${name}`;
  }
}
