import { Injectable, computed, signal } from '@angular/core';
import type { Book } from '../home/books';

@Injectable({ providedIn: 'root' })
export class Bag {
  private readonly content = signal<readonly Book[]>([]);
  readonly books = this.content.asReadonly();
  readonly total = computed(() => this.books().reduce((sum, book) => sum + book.price, 0));

  add(book: Book): void {
    this.content.update((books) => [...books, book]);
  }

  remove(position: number): void {
    this.content.update((books) => books.filter((_, index) => index !== position));
  }
}
