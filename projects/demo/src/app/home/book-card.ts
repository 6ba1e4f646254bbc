import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { TranslatePurePipe, TranslateService } from 'ngx-phrasebook';
import { LocaleCurrencyPipe } from 'ngx-phrasebook/locale';
import type { Book } from './books';

/** `translatePure` is flagged pure, so it learns of a new language through `revision()`. */
@Component({
  selector: 'app-book-card',
  imports: [LocaleCurrencyPipe, TranslatePurePipe],
  templateUrl: './book-card.html',
  styleUrl: './book-card.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookCard {
  readonly book = input.required<Book>();
  readonly add = output();

  protected readonly revision = inject(TranslateService).revision;
}
