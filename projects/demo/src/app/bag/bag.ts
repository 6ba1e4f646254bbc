import { Injectable, signal } from '@angular/core';
import type { Book } from '../home/books';

@Injectable({ providedIn: 'root' })
export class Bag {
  private readonly content = signal<readonly Book[]>([]);
  readonly books = this.content.asReadonly();

  add(book: Book): void {
    this.content.update((books) => [...books, book]);
  }

  remove(position: number): void {
    this.content.update((books) => books.filter((_, index) => index !== position));
  }
}
