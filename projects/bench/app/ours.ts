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

@Injectable()
class LeastService {
  readonly catalog = signal<object>({});
  private readonly job = inject(JOB);

  use(lang: string): void {
    this.catalog.set(this.job.catalogs[lang]);
  }
}

/** The least that a pipe which translates must do: find the message, fill it in, and remember it. */
@Pipe({ name: 'least', pure: false })
class LeastPipe implements PipeTransform {
  private readonly catalog = inject(LeastService).catalog;
  private seen?: { catalog: object; key: string; params?: object };
  private text = '';

  transform(key: string, params?: object): string {
    const catalog = this.catalog();
    const { seen } = this;
    if (seen?.catalog === catalog && seen.key === key && seen.params === params) return this.text;
    this.seen = { catalog, key, params };
    const message = String(walk(catalog, key));
    this.text = params
      ? message.replace(/{{\s*([^{}\s]+)\s*}}/g, (_, name: string) => String(walk(params, name)))
      : message;
    return this.text;
  }
}

function walk(root: object, path: string): unknown {
  let value: unknown = root;
  for (const name of path.split('.')) value = (value as Record<string, unknown>)[name];
  return value;
}

@Component({
  selector: 'app-least-pipe',
  imports: [LeastPipe],
  template: `@for (row of rows; track $index) {
    <span>{{ row.key | least: row.params }}</span>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class LeastView extends View {}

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
  'least pipe': {
    view: LeastView,
    providers: () => [LeastService],
    driver: (injector) => injector.get(LeastService),
  },
  'phrasebook pipe': { view: PipeView, ...setup },
  'phrasebook pipe, three children': {
    view: PipeView,
    ...setup,
    children: [child(), child(), child()],
  },
  'phrasebook directive': { view: DirectiveView, ...setup },
  'phrasebook block': { view: BlockView, ...setup },
};
