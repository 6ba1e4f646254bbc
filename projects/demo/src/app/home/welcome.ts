import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TranslateDirective, TranslatePipe } from 'ngx-phrasebook';

/** The pipe with params, and the directive in both its forms. */
@Component({
  selector: 'app-welcome',
  imports: [TranslateDirective, TranslatePipe],
  templateUrl: './welcome.html',
  styleUrl: './welcome.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Welcome {
  protected readonly name = signal('');
}
