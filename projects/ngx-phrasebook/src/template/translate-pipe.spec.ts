import {
  ChangeDetectionStrategy,
  Injectable,
  Pipe,
  type PipeTransform,
  inject,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslateService } from 'ngx-phrasebook';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';
import { CATALOGS, countWrites, render, setup, setupManual, setupWith } from '../../test/harness';

const forms = {
  translate: `{{ key() | translate: { name: name() } }}`,
  translatePure: `{{ key() | translatePure: i18n.revision() : { name: name() } }}`,
  'the directive': `<p [translate]="key()" [translateParams]="{ name: name() }"></p>`,
  'the directive on content': `<p translate [translateParams]="{ name: name() }">{{ key() }}</p>`,
};

for (const [form, template] of Object.entries(forms)) {
  describe(form, () => {
    const fields = () => ({ key: signal('greet'), name: signal('Ada') });

    it('follows the language, the params and the key under OnPush', async () => {
      const i18n = setup({ lang: 'en' });
      const state = fields();
      const view = await render(template, state);
      expect(await view.text()).toBe('Hello Ada');
      i18n.use('de');
      expect(await view.text()).toBe('Hallo Ada');
      state.name.set('Alan');
      expect(await view.text()).toBe('Hallo Alan');
      state.key.set('form.title');
      expect(await view.text()).toBe('Anmelden');
    });

    it('makes no lookup and no DOM write on an unchanged check', async () => {
      const instant = spyOn(setup({ lang: 'en' }), 'instant').and.callThrough();
      const checks = jasmine.createSpy();
      const { fixture, element } = await render(
        template + '{{ checks() }}',
        { ...fields(), checks },
        { changeDetection: ChangeDetectionStrategy.Default },
      );
      expect(instant).toHaveBeenCalledTimes(1);
      checks.calls.reset();
      const writes = countWrites(element, () => {
        for (let check = 0; check < 20; check++) {
          fixture.changeDetectorRef.markForCheck();
          fixture.detectChanges();
        }
      });
      expect(checks.calls.count()).toBeGreaterThanOrEqual(20);
      expect([instant.calls.count(), writes]).toEqual([1, 0]);
    });

    it('shows nothing until the first load ends, and the old text during the next', async () => {
      const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
      const view = await render(template, fields());
      loader.give('en');
      expect(await view.text()).toBe('');
      loader.give('de');
      i18n.use('fr');
      expect(await view.text()).toBe('Hallo Ada');
    });

    it('shows the key once the first load has failed', async () => {
      spyOn(console, 'warn');
      const { loader } = setupManual({ lang: 'de' });
      const view = await render(template, fields());
      loader.fail('de');
      expect(await view.text()).toBe('greet');
    });
  });
}

describe('the translate pipe', () => {
  it('passes null and undefined through', async () => {
    setup({ lang: 'en' });
    const view = await render(
      `{{ (null | translate) === null }} {{ (undefined | translate) === undefined }} [{{ '' | translate }}]`,
    );
    expect(await view.text()).toBe('true true []');
  });

  it('updates for a param that is replaced by a new Date', async () => {
    setupWith({ at: ({ date }) => date.toISOString().slice(0, 4) });
    const date = signal(new Date('2001-06-01'));
    const view = await render(`{{ 'at' | translate: { date: date() } }}`, { date });
    date.set(new Date('2002-06-01'));
    expect(await view.text()).toBe('2002');
  });

  it('accepts a getter that returns a fresh, equal object', async () => {
    setup({ lang: 'en' });
    const fields = {
      get params() {
        return { name: 'Ada' };
      },
    };
    const view = await render(
      `{{ 'greet' | translate: params }} <b translate="greet" [translateParams]="params"></b>`,
      fields,
      { changeDetection: ChangeDetectionStrategy.Default },
    );
    view.fixture.checkNoChanges();
    expect(await view.text()).toBe('Hello Ada Hello Ada');
  });

  for (const [purePipe, expected] of [
    [true, 'Hello Ada'],
    [false, 'Hello Alan'],
  ] as const) {
    it(`shows "${expected}" for params changed in place with purePipe ${purePipe}`, async () => {
      setup({ lang: 'en', purePipe });
      const [params, tick] = [{ name: 'Ada' }, signal('')];
      const view = await render(`{{ 'greet' | translate: params }}{{ tick() }}`, { params, tick });
      params.name = 'Alan';
      tick.set('!');
      expect(await view.text()).toBe(expected + '!');
    });
  }

  it('takes a language as its last argument', async () => {
    setup({ lang: 'en' });
    expect(
      await (await render(`{{ 'hi' | translate }} {{ 'hi' | translate: null : 'de' }}`)).text(),
    ).toBe('Hello Hallo');
  });

  it('works with a test double that has only instant', async () => {
    TestBed.configureTestingModule({
      providers: [{ provide: TranslateService, useValue: { instant: (key) => `<${key}>` } }],
    });
    const view = await render(
      `{{ 'a' | translate }}<i translate="b"></i><i *translateBlock="let t">{{ t('c') }}</i>`,
    );
    expect(await view.text()).toBe('<a><b><c>');
  });

  it('honours a subclass of the service', async () => {
    @Injectable()
    class Loud extends TranslateService {
      override instant(key) {
        return super.instant(key).toUpperCase() as never;
      }
    }
    TestBed.configureTestingModule({
      providers: [
        provideTranslateTesting({ translations: CATALOGS }),
        { provide: TranslateService, useClass: Loud },
      ],
    });
    expect(await (await render(`{{ 'hi' | translate }}`)).text()).toBe('HELLO');
  });

  it("lets a user's own pipe that calls instant follow the language", async () => {
    @Pipe({ name: 'mine', pure: false })
    class Mine implements PipeTransform {
      i18n = inject(TranslateService);
      transform(key: string) {
        return this.i18n.instant(key);
      }
    }
    const i18n = setup({ lang: 'en' });
    const view = await render(`{{ 'hi' | mine }}`, {}, { imports: [Mine] });
    i18n.use('de');
    expect(await view.text()).toBe('Hallo');
  });
});
