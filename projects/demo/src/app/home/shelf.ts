import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslateDirective, translate } from 'ngx-phrasebook';
import { Bag } from '../bag/bag';
import { BookCard } from './book-card';
import { BOOKS } from './books';

/** Text made in code: a signal that follows both the language and the bag. */
@Component({
  selector: 'app-shelf',
  imports: [BookCard, RouterLink, TranslateDirective],
  templateUrl: './shelf.html',
  styleUrl: './shelf.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shelf {
  protected readonly books = BOOKS;
  protected readonly bag = inject(Bag);
  protected readonly bagText = translate('shelf.bag', () => ({ count: this.bag.books().length }));
}
