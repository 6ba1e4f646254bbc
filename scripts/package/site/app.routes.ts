import { Component, RESPONSE_INIT, inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { TranslatePipe } from 'ngx-phrasebook';

@Component({ imports: [TranslatePipe], template: `<h1>{{ 'page.title' | translate }}</h1>` })
export class Page {}

@Component({ template: '<h1>Lost</h1>' })
export class Lost {
  constructor() {
    const response = inject(RESPONSE_INIT);
    if (response) response.status = 404;
  }
}

export const routes: Routes = [
  { path: '', component: Page },
  { path: 'about', component: Page },
  { path: 'imprint', component: Page, data: { alternates: { de: {} } } },
  { path: 'account', component: Page },
  { path: 'old', redirectTo: 'about' },
  { path: 'products', loadChildren: () => import('./shop') },
  { path: '**', component: Lost },
];
