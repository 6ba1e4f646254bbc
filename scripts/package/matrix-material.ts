// A lazy route of each app in the matrix, with Material's own components.
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatDialog } from '@angular/material/dialog';
import { MatPaginator } from '@angular/material/paginator';
import type { Routes } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import {
  provideMaterialDatepicker,
  provideMaterialDates,
  provideMaterialPaginator,
} from 'ngx-phrasebook/material';

@Component({
  template: '<!-- phrasebook-ignore -->Dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Content {}

@Component({
  imports: [MatDatepickerModule, MatPaginator],
  template: `
    <mat-paginator [length]="1234" [pageSize]="10" />
    <input [matDatepicker]="picker" />
    <mat-datepicker-toggle [for]="picker" />
    <mat-datepicker #picker />
    <!-- phrasebook-ignore -->
    <button id="dialog" type="button" (click)="open()">Open</button>
    <!-- phrasebook-ignore -->
    <button id="arabic" type="button" (click)="i18n.use('ar')">العربية</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly i18n = inject(TranslateService);
  readonly #dialog = inject(MatDialog);

  protected open(): void {
    this.#dialog.open(Content);
  }
}

export default [
  {
    path: '',
    component: Page,
    providers: [
      provideNativeDateAdapter(),
      provideMaterialPaginator(),
      provideMaterialDatepicker(),
      provideMaterialDates(),
    ],
  },
] satisfies Routes;
