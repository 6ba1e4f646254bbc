import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  Pipe,
  type PipeTransform,
  inject,
  signal,
} from '@angular/core';
import {
  TranslateBlockDirective,
  TranslateDirective,
  TranslatePipe,
  TranslateService,
  provideChildTranslateService,
  provideTranslateCatalogLoader,
  provideTranslateService,
} from 'ngx-phrasebook';
import { type Contender, JOB, View } from './contender';

@Injectable()
class ReadyTexts {
  readonly texts = signal<string[]>([]);
  private readonly job = inject(JOB);

  use(lang: string): void {
    this.texts.set(this.job.texts[lang]);
  }
}

@Component({
  selector: 'app-floor',
  template: `@for (row of rows; track $index) {
    <span>{{ ready.texts()[$index] }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Floor extends View {
  protected readonly ready = inject(ReadyTexts);
}

/** The least that any pipe must do to follow a language: inject a service, and read a signal. */
@Pipe({ name: 'ready', pure: false })
class ReadyPipe implements PipeTransform {
  private readonly texts = inject(ReadyTexts).texts;

  transform(_key: string, _params: unknown, index: number): string {
    return this.texts()[index];
  }
}

@Component({
  selector: 'app-floor-pipe',
  imports: [ReadyPipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | ready: row.params : $index }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FloorPipe extends View {}

@Component({
  selector: 'app-pipe',
  imports: [TranslatePipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | translate: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PipeView extends View {}

@Component({
  selector: 'app-directive',
  imports: [TranslateDirective],
  template: `@for (row of rows; track $index) {
    <span [translate]="row.key" [translateParams]="row.params"></span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DirectiveView extends View {}

@Component({
  selector: 'app-block',
  imports: [TranslateBlockDirective],
  template: `<ng-container *translateBlock="let t">
    @for (row of rows; track $index) {
      <span>{{ t(row.key, row.params) }}</span>
    }
  </ng-container>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BlockView extends View {}

const setup: Omit<Contender, 'view'> = {
  providers: ({ catalogs }) =>
    provideTranslateService({ loader: provideTranslateCatalogLoader(catalogs) }),
  driver: (injector) => injector.get(TranslateService),
};

const child = (): ReturnType<typeof provideChildTranslateService> =>
  provideChildTranslateService({
    loader: provideTranslateCatalogLoader({ en: { own: 'Own' }, de: { own: 'Eigen' } }),
  });

const ready: Omit<Contender, 'view'> = {
  providers: () => [ReadyTexts],
  driver: (injector) => injector.get(ReadyTexts),
};

export const OURS: Record<string, Contender> = {
  floor: { view: Floor, ...ready },
  'floor through a pipe': { view: FloorPipe, ...ready },
  'phrasebook pipe': { view: PipeView, ...setup },
  'phrasebook pipe, three children': {
    view: PipeView,
    ...setup,
    children: [child(), child(), child()],
  },
  'phrasebook directive': { view: DirectiveView, ...setup },
  'phrasebook block': { view: BlockView, ...setup },
};
