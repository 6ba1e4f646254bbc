import { _, provideChildTranslateService } from 'ngx-phrasebook';
import { languageRoutes, translationsGuard } from 'ngx-phrasebook/router';
import { Home } from './home/home';

export const routes = languageRoutes([
  { path: '', component: Home, title: 'shop.title', data: { description: _('welcome.lead') } },
  {
    path: 'bag',
    title: 'bag.title',
    // Loads i18n/bag/<lang>.json on the first visit.
    providers: [provideChildTranslateService({ scope: 'bag' })],
    canActivate: [translationsGuard],
    loadComponent: () => import('./bag/bag-page').then((file) => file.BagPage),
  },
  {
    path: 'terms',
    title: 'terms.title',
    data: { description: _('terms.text') },
    loadComponent: () => import('./terms/terms').then((file) => file.Terms),
  },
]);
