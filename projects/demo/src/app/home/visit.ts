import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { TranslateBlockDirective } from 'ngx-phrasebook';
import { LocaleDatePipe, LocaleTimePipe, injectLocaleFormat } from 'ngx-phrasebook/locale';
import { LANGUAGES } from '../i18n/languages';

/** Many keys under one prefix read best in a `*translateBlock`. */
@Component({
  selector: 'app-visit',
  imports: [LocaleDatePipe, LocaleTimePipe, TranslateBlockDirective],
  templateUrl: './visit.html',
  styleUrl: './visit.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Visit {
  private readonly format = injectLocaleFormat();

  protected readonly opens = '2027-01-01T10:00';
  protected readonly closes = '2027-01-01T19:00';
  protected readonly nextMeeting = '2027-03-04';
  protected readonly spoken = computed(() =>
    this.format.list(LANGUAGES.map(({ id }) => this.format.languageName(id))),
  );
}
