import type { ServerRoute } from '@angular/ssr';
import { languageServerRoutes } from 'ngx-phrasebook/router';
import { PRODUCTS } from './products';

export const serverRoutes: ServerRoute[] = languageServerRoutes({
  sitemap: 'public/sitemap.xml',
  params: { 'products/:slug': async () => PRODUCTS },
  exclude: ['account'],
});
