import { Subject, of, throwError } from 'rxjs';
import { handler, record, render, setup, setupManual } from '../../test/harness';
import { collectErrors, idle, watch } from '../../test/running-app';

const FORMS = {
  pipe: (key: string) => `{{ '${key}' | translate }}`,
  'pure pipe': (key: string) => `{{ '${key}' | translatePure: i18n.revision() }}`,
  directive: (key: string) => `<i translate="${key}"></i>`,
  block: (key: string) => `<i *translateBlock="let t">{{ t('${key}') }}</i>`,
  signal: () => `{{ text() }}`,
};

/** A handler that answers when the test does, with one stream for each time that it is asked. */
function lateHandler() {
  const answers: Subject<string>[] = [];
  const config = handler(() => answers[answers.push(new Subject()) - 1]);
  return { answers, config };
}

const inEnglish = handler(({ key, translateService }) =>
  translateService.instant(key, undefined, 'en'),
);

for (const [form, template] of Object.entries(FORMS)) {
  describe(`the ${form}, when the missing handler`, () => {
    it('answers late, keeps its old answer during a switch', async () => {
      const { answers, config } = lateHandler();
      const i18n = setup({ lang: 'en', ...config });
      const view = await render(template('x'), { text: i18n.translate('x') });
      answers[0].next('English');
      const texts = [await view.text()];
      i18n.use('de');
      texts.push(await view.text());
      answers[1].next('Deutsch');
      expect([...texts, await view.text()]).toEqual(['English', 'English', 'Deutsch']);
    });

    it("answers late, keeps the old catalog's text during a switch", async () => {
      const { answers, config } = lateHandler();
      const i18n = setup({ lang: 'en', ...config });
      const view = await render(template('bye'), { text: i18n.translate('bye') });
      i18n.use('de');
      const waiting = await view.text();
      answers[0].next('Tschüss');
      expect([waiting, await view.text()]).toEqual(['Goodbye', 'Tschüss']);
    });

    it('answers for a language that was left, ignores that', async () => {
      const { answers, config } = lateHandler();
      const i18n = setup({ lang: 'en', ...config });
      const view = await render(template('x'), { text: i18n.translate('x') });
      i18n.use('de');
      await view.text();
      answers[1].next('Deutsch');
      answers[0].next('English');
      expect(await view.text()).toBe('Deutsch');
    });

    it('reads a language that is not loaded, shows its text on arrival', async () => {
      const { i18n, loader } = setupManual({ lang: 'de', ...inEnglish });
      loader.give('de');
      const view = await render(template('bye'), { text: i18n.translate('bye') });
      loader.give('en');
      expect([await view.text(), loader.requests]).toEqual(['Goodbye', ['de', 'en']]);
    });

    for (const moment of ['at once', 'later']) {
      it(`fails ${moment}, shows the key and reports the error once`, async () => {
        const errors = collectErrors();
        const [error, answer] = [new Error('no service'), new Subject<string>()];
        if (moment === 'at once') answer.error(error);
        const handle = jasmine.createSpy().and.returnValue(answer);
        const i18n = setup({ lang: 'en', ...handler(handle) });
        const view = await render(template('x'), { text: i18n.translate('x') });
        answer.error(error);
        await idle();
        expect([await view.text(), errors, handle.calls.count()]).toEqual(['x', [error], 1]);
      });
    }
  });
}

describe('a missing handler that reads a language still loading', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  function start() {
    const started = setupManual({ lang: 'de', ...inEnglish });
    started.loader.give('de');
    return started;
  }

  it('gives instant and an effect the text once it is there', async () => {
    const { i18n, loader } = start();
    const seen = watch(() => i18n.instant('bye'));
    loader.give('en');
    await idle();
    expect([seen, i18n.instant('bye')]).toEqual([['bye', 'Goodbye'], 'Goodbye']);
  });

  it('makes get and stream wait', () => {
    const { i18n, loader } = start();
    const [got, stream] = [record(i18n.get('bye')), record(i18n.stream('bye'))];
    loader.give('en');
    expect([got.values, stream.values]).toEqual([['Goodbye'], ['Goodbye']]);
  });

  it('gives get the key if that language fails', () => {
    const { i18n, loader } = start();
    const got = record(i18n.get('bye'));
    loader.fail('en', { status: 404 });
    expect([got.values, got.done, loader.requests]).toEqual([['bye'], true, ['de', 'en']]);
  });

  it('follows an edit of that language', async () => {
    const { i18n, loader } = start();
    const { text } = await render(`{{ 'bye' | translate }}`);
    loader.give('en');
    await text();
    i18n.set('bye', 'Bye', 'en');
    expect(await text()).toBe('Bye');
  });
});

describe("after a missing handler's Observable has failed", () => {
  async function fail() {
    const errors = collectErrors();
    const answer = new Subject<string>();
    const handle = jasmine.createSpy().and.returnValue(answer);
    const i18n = setup({ lang: 'en', ...handler(handle) });
    const { text } = await render(`{{ 'x' | translate }}`);
    answer.error(new Error('no service'));
    await idle();
    handle.and.returnValue(of('Found'));
    return { i18n, text, errors, handle };
  }

  it('instant asks again', async () => {
    expect((await fail()).i18n.instant('x')).toBe('Found');
  });

  it('get asks again', async () => {
    expect(await (await fail()).i18n.getAsync('x')).toBe('Found');
  });

  it('a view asks again after a switch, also on the way back', async () => {
    const { i18n, text } = await fail();
    i18n.use('de');
    const switched = await text();
    i18n.use('en');
    expect([switched, await text()]).toEqual(['Found', 'Found']);
  });

  it('a view asks again after a change of the catalog', async () => {
    const { i18n, text } = await fail();
    i18n.setTranslation('en', { other: 'Other' });
    expect(await text()).toBe('Found');
  });

  it('a get that meets the next failure ends with the key, and does not loop', async () => {
    const { i18n, handle, errors } = await fail();
    const answer = new Subject<string>();
    handle.and.returnValue(answer);
    const got = record(i18n.get('x'));
    answer.error(new Error('still none'));
    await idle();
    expect([got.values, got.done, errors.length, handle.calls.count()]).toEqual([
      ['x'],
      true,
      2,
      2,
    ]);
  });

  it('a stream does not loop', async () => {
    const { i18n, handle } = await fail();
    handle.calls.reset();
    handle.and.returnValue(throwError(() => new Error('still none')));
    const stream = record(i18n.stream('x'));
    await idle();
    expect([stream.values, handle.calls.count()]).toEqual([['x'], 1]);
  });
});

describe('a missing handler that throws', () => {
  it('throws to the caller, and is asked again next time', () => {
    const handle = jasmine.createSpy().and.throwError('no such key');
    const i18n = setup({ lang: 'en', ...handler(handle) });
    expect(() => i18n.instant('x')).toThrowError('no such key');
    expect(record(i18n.get('x')).error).toEqual(new Error('no such key'));
    handle.and.returnValue('Found');
    expect(i18n.instant('x')).toBe('Found');
  });
});
