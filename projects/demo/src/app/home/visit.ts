import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TranslateBlockDirective } from 'ngx-phrasebook';

/** Many keys under one prefix read best in a `*translateBlock`. */
@Component({
  selector: 'app-visit',
  imports: [TranslateBlockDirective],
  templateUrl: './visit.html',
  styleUrl: './visit.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Visit {}
