import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TranslateDirective, translate } from 'ngx-phrasebook';
import { BookCard } from './book-card';
import { BOOKS } from './books';

/** Text made in code: a signal that follows both the language and the bag. */
@Component({
  selector: 'app-shelf',
  imports: [BookCard, TranslateDirective],
  templateUrl: './shelf.html',
  styleUrl: './shelf.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shelf {
  protected readonly books = BOOKS;
  protected readonly count = signal(0);
  protected readonly bagText = translate('shelf.bag', () => ({ count: this.count() }));

  protected addToBag(): void {
    this.count.update((count) => count + 1);
  }
}
