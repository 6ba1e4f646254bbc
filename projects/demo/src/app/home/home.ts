import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Shelf } from './shelf';
import { Visit } from './visit';
import { Welcome } from './welcome';

@Component({
  selector: 'app-home',
  imports: [Shelf, Visit, Welcome],
  template: `
    <app-welcome />
    <app-shelf />
    <app-visit />
  `,
  styles: `
    :host {
      display: grid;
      gap: 2.5rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {}
