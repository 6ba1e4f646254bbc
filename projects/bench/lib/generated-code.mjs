export const repeat = (times, text) => Array.from({ length: times }, (_, n) => text(n)).join('\n');

/** A feature's service, which has no text: code that a command must read in vain. */
export const apiService = (id) => `
import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Api {
  private readonly http = inject(HttpClient);
${repeat(
  10,
  (n) => `  load${n}(id: number) {
    return this.http.get<object[]>('/api/f${id}/' + id, { params: { page: ${n} } });
  }`,
)}
}`;
