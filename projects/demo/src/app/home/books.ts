import { type TranslationKey, _ } from 'ngx-phrasebook';

export interface Book {
  readonly id: string;
  readonly title: TranslationKey;
  readonly author: TranslationKey;
  readonly blurb: TranslationKey;
  /** In euros. */
  readonly price: number;
}

// `_()` returns its argument. It marks a string as a key where no pipe or call shows that it is one.
export const BOOKS: readonly Book[] = [
  {
    id: 'sea',
    title: _('books.sea.title'),
    author: _('books.sea.author'),
    blurb: _('books.sea.blurb'),
    price: 14.5,
  },
  {
    id: 'moon',
    title: _('books.moon.title'),
    author: _('books.moon.author'),
    blurb: _('books.moon.blurb'),
    price: 22,
  },
  {
    id: 'garden',
    title: _('books.garden.title'),
    author: _('books.garden.author'),
    blurb: _('books.garden.blurb'),
    price: 18.9,
  },
  {
    id: 'hills',
    title: _('books.hills.title'),
    author: _('books.hills.author'),
    blurb: _('books.hills.blurb'),
    price: 12,
  },
];
