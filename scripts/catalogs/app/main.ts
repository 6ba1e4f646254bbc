import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import JSON5 from 'json5';
import { TranslatePipe, TranslateService, provideTranslateService } from 'ngx-phrasebook';
import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';
import { firstValueFrom } from 'rxjs';

interface Job {
  prefix: string;
  suffix: string;
  fallbackLang: string;
  rows: { key: string; params?: object }[];
}

// The script that drives the page puts the job here, and gets `switchTo` back.
const page = globalThis as unknown as { job: Job; switchTo: (lang: string) => Promise<unknown> };
const { prefix, suffix, fallbackLang, rows } = page.job;

@Component({
  selector: 'app-root',
  imports: [TranslatePipe],
  template: `
    @for (row of rows(); track $index) {
      <p hidden>{{ row.key | translate: row.params }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = signal(rows);

  constructor() {
    const i18n = inject(TranslateService);
    page.switchTo = (lang) => firstValueFrom(i18n.use(lang)).then(() => app.whenStable());
  }
}

const loader = provideTranslateHttpLoader({ prefix, suffix, parse: JSON5.parse });
const started = bootstrapApplication(App, {
  providers: [provideTranslateService({ fallbackLang, loader })],
});
const app = { whenStable: async (): Promise<void> => (await started).whenStable() };
