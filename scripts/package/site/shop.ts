import { Component } from '@angular/core';
import type { ActivatedRouteSnapshot, Routes } from '@angular/router';
import { TranslatePipe } from 'ngx-phrasebook';
import { PRODUCTS } from './products';

@Component({
  imports: [TranslatePipe],
  template: `<h1>{{ 'shop.title' | translate }}</h1>
    <p>{{ 'shop.notes.n' + note | translate }}</p>`,
})
export class Shop {
  protected readonly note = 7;
}

const alternates = ({ params }: ActivatedRouteSnapshot): unknown =>
  PRODUCTS.find((product) => Object.values(product).some(({ slug }) => slug === params['slug']));

export default [
  { path: '', component: Shop },
  { path: ':slug', component: Shop, resolve: { alternates } },
] satisfies Routes;
