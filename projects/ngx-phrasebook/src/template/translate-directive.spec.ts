import { Directive, ElementRef, ErrorHandler, type OnDestroy, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslateDirective, TranslateService } from 'ngx-phrasebook';
import { countWrites, render, setup, setupWith } from '../../test/harness';

async function html(template: string) {
  const i18n = setup({ lang: 'en' });
  const view = await render(template);
  const inner = () => view.element.firstElementChild?.innerHTML;
  const english = inner();
  i18n.use('de');
  await view.text();
  return [english, inner()];
}

describe('the translate directive', () => {
  const cases = {
    '<p translate>\n  hi\n</p>': [' Hello\n', ' Hallo\n'],
    '<p translate="hi">draft</p>': ['Hello', 'Hallo'],
    '<p translate="hi"><i>*</i></p>': ['<i>*</i>Hello', '<i>*</i>Hallo'],
    '<p translate="hi">a <i>*</i> b</p>': ['Hello <i>*</i>', 'Hallo <i>*</i>'],
    '<p translate>hi <i>bye</i> form.title</p>': [
      'Hello <i>bye</i> Sign in',
      'Hallo <i>bye</i> Anmelden',
    ],
  };
  for (const [template, expected] of Object.entries(cases)) {
    it(`translates ${template}`, async () => {
      expect(await html(template)).toEqual(expected);
    });
  }

  it('never looks up its own output', async () => {
    const i18n = setupWith({ a: 'b', b: 'c' });
    const view = await render('<p translate>a</p>');
    i18n.set('other', 'x');
    expect(await view.text()).toBe('b');
  });

  it("leaves HTML's own translate attribute alone", async () => {
    setupWith({ no: 'Nein', yes: 'Ja', Acme: 'wrong' });
    const view = await render(
      `<b translate="no">Acme</b> <b translate="yes"><i>Acme</i></b> <b translate="no"></b> <b [translate]="'yes'">x</b>`,
      {},
      { preserveWhitespaces: true },
    );
    expect(await view.text()).toBe('Acme Acme Nein Ja');
  });

  it('renders once when key and params change together', async () => {
    const instant = spyOn(setup({ lang: 'en' }), 'instant').and.callThrough();
    const [key, params] = [signal('hi'), signal({})];
    const view = await render('<p [translate]="key()" [translateParams]="params()"></p>', {
      key,
      params,
    });
    key.set('greet');
    params.set({ name: 'Ada' });
    expect(countWrites(view.element, () => view.fixture.detectChanges())).toBe(1);
    expect([await view.text(), instant.calls.count()]).toEqual(['Hello Ada', 2]);
  });

  it('clears its text when the key goes', async () => {
    setup({ lang: 'en' });
    const key = signal<string | null>('hi');
    const view = await render('<p [translate]="key()"></p>', { key });
    key.set(null);
    expect(await view.text()).toBe('');
  });

  it('follows content that comes and goes', async () => {
    setup({ lang: 'en' });
    const on = signal(true);
    const view = await render('<p translate>@if (on()) {hi} @else {bye}</p>', { on });
    on.set(false);
    expect(await view.text()).toBe('Goodbye');
  });

  it('has its view checked when its text changes, and not when another does', async () => {
    const i18n = setup({ lang: 'en' });
    const checked = jasmine.createSpy().and.returnValue('');
    const view = await render('<p translate="hi"></p>{{ checked() }}', { checked });
    checked.calls.reset();
    i18n.set('bye', 'Bye');
    expect([await view.text(), checked.calls.count()]).toEqual(['Hello', 0]);
    i18n.use('de');
    expect([await view.text(), checked.calls.count()]).toEqual(['Hallo', 1]);
  });

  it('reports an error in one text, and still updates the others', async () => {
    const i18n = setup({ lang: 'en' });
    const handleError = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    const view = await render('<p translate="bye"></p><p translate="hi"></p>');
    const error = new Error('broken');
    spyOn(i18n, 'instant').and.callThrough().withArgs('bye', undefined).and.throwError(error);
    i18n.use('de');
    expect(await view.text()).toBe('GoodbyeHallo');
    expect(handleError).toHaveBeenCalledOnceWith(error);
  });

  it('stops when it is destroyed, and a later one follows again', async () => {
    const i18n = setup({ lang: 'en' });
    const on = signal(true);
    const view = await render('@if (on()) {<p translate="hi"></p>}', { on });
    const first = view.element.firstElementChild;
    on.set(false);
    await view.text();
    on.set(true);
    await view.text();
    i18n.use('de');
    expect([await view.text(), first?.textContent]).toEqual(['Hallo', 'Hello']);
  });

  it("runs a subclass's own hooks, and still stops when that is destroyed", async () => {
    const destroyed = jasmine.createSpy();
    @Directive({ selector: '[appTitled]' })
    class Titled extends TranslateDirective implements OnDestroy {
      element = inject(ElementRef).nativeElement;
      override ngAfterViewChecked() {
        super.ngAfterViewChecked();
        this.element.title = this.element.textContent;
      }
      ngOnDestroy() {
        destroyed();
      }
    }
    const i18n = setup({ lang: 'en' });
    const on = signal(true);
    const view = await render('@if (on()) {<p appTitled>hi</p>}', { on }, { imports: [Titled] });
    const paragraph = view.element.querySelector('p');
    i18n.use('de');
    expect([await view.text(), paragraph?.title]).toEqual(['Hallo', 'Hallo']);
    on.set(false);
    await view.text();
    i18n.use('en');
    await view.text();
    expect([paragraph?.textContent, destroyed.calls.count()]).toEqual(['Hallo', 1]);
  });

  it('needs only `instant` of a test double', async () => {
    const useValue = { instant: (key: string) => key.toUpperCase() };
    TestBed.configureTestingModule({ providers: [{ provide: TranslateService, useValue }] });
    const view = await render('<p translate>a</p><ng-container translate="b" />');
    expect(await view.text()).toBe('AB');
  });

  it('writes markup as text', async () => {
    setupWith({ k: '<b>{{x}}</b>' });
    const view = await render(`<p translate="k" [translateParams]="{ x: '<i>$&' }">draft</p>`);
    expect([await view.text(), view.element.querySelector('b, i')]).toEqual(['<b><i>$&</b>', null]);
  });
});

describe('*translateBlock', () => {
  it('follows the language and its prefix, and keeps its view', async () => {
    const i18n = setup({ lang: 'en' });
    const prefix = signal('form');
    const view = await render(
      `<p *translateBlock="let t; prefix: prefix()">{{ t('title') }}|{{ t('greet', { name: 'Ada' }) }}</p>`,
      { prefix },
    );
    const paragraph = view.element.firstElementChild;
    i18n.use('de');
    expect(await view.text()).toBe('Anmelden|form.greet');
    prefix.set('');
    expect(await view.text()).toBe('title|Hallo Ada');
    expect(view.element.firstElementChild).toBe(paragraph);
  });
});
