import { Subject, of, throwError } from 'rxjs';
import { handler, record, render, setup, setupManual } from '../../test/harness';

const forms = {
  pipe: `{{ 'x' | translate: { default: 'X' } }}|{{ 'y' | translate: { default: 'Y' } }}`,
  directive: `<i translate="x" [translateParams]="{ default: 'X' }"></i>|<i translate [translateParams]="{ default: 'Y' }">y</i>`,
  block: `<p *translateBlock="let t">{{ t('x', { default: 'X' }) }}|{{ t('y', { default: 'Y' }) }}</p>`,
};

for (const [form, template] of Object.entries(forms)) {
  describe(`a missing handler under the ${form}`, () => {
    it('can return a default from the params', async () => {
      setup({ lang: 'en', ...handler(({ interpolateParams }) => interpolateParams?.['default']) });
      expect(await (await render(template)).text()).toBe('X|Y');
    });

    it('can supply the message with setTranslation', async () => {
      const handle = jasmine.createSpy().and.callFake(({ key, translateService }) => {
        translateService.setTranslation('en', { [key]: 'new {{default}}' }, true);
      });
      setup({ lang: 'en', ...handler(handle) });
      expect(await (await render(template)).text()).toBe('new X|new Y');
      expect(handle).toHaveBeenCalledTimes(2);
    });

    it('does not loop when its writes never supply the key', async () => {
      let calls = 0;
      setup({
        lang: 'en',
        ...handler(({ translateService }) => translateService.setTranslation('en', { n: ++calls })),
      });
      expect([await (await render(template)).text(), calls]).toEqual(['x|y', 2]);
    });

    it('can answer later with an Observable', async () => {
      const answers: Subject<string>[] = [];
      setup({ lang: 'en', ...handler(() => answers[answers.push(new Subject()) - 1]) });
      const view = await render(template);
      expect(await view.text()).toBe('|');
      answers.forEach((answer, index) => answer.next(`late ${index}`));
      expect([await view.text(), answers.length]).toEqual(['late 0|late 1', 2]);
    });
  });
}

describe('a missing handler', () => {
  it('makes get wait for its Observable', () => {
    const answer = new Subject<string>();
    const i18n = setup({ lang: 'en', ...handler(() => answer) });
    const texts = record(i18n.get(['hi', 'x']));
    expect(texts.values).toEqual([]);
    answer.next('late');
    expect(texts.values).toEqual([{ hi: 'Hello', x: 'late' }]);
  });

  it('gives instant a text, never an Observable', () => {
    const answers = { now: of('now!'), broken: throwError(() => 'no'), later: new Subject() };
    const i18n = setup({ lang: 'en', ...handler(({ key }) => answers[key]) });
    expect(i18n.instant(['now', 'broken', 'later'])).toEqual({
      now: 'now!',
      broken: 'broken',
      later: 'later',
    });
  });

  it('is not asked while the key may yet arrive', () => {
    const handle = jasmine.createSpy().and.returnValue('?');
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en', ...handler(handle) });
    loader.give('de');
    expect(i18n.instant('x')).toBe('x');
    loader.give('en');
    expect(i18n.instant('x')).toBe('?');
    expect(handle.calls.allArgs()).toEqual([[{ key: 'x', lang: 'de', translateService: i18n }]]);
  });

  it('may itself ask for a key that is missing', () => {
    const i18n = setup({
      lang: 'en',
      ...handler(({ key, translateService }) => translateService.instant(`old.${key}`)),
    });
    expect(i18n.instant('x')).toBe('old.x');
  });
});
