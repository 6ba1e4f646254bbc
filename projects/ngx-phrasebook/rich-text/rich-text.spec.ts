import { NgTemplateOutlet } from '@angular/common';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterLink, provideRouter } from '@angular/router';
import fc from 'fast-check';
import { withIcu } from 'ngx-phrasebook/icu';
import { TranslateHtmlPipe, TranslateRich, TranslateTagDirective } from 'ngx-phrasebook/rich-text';
import { countWrites, render, setupWith } from '../test/harness';

const imports = [
  NgTemplateOutlet,
  RouterLink,
  TranslateHtmlPipe,
  TranslateRich,
  TranslateTagDirective,
];

async function show(k: string, template: string, initial: object = {}) {
  TestBed.configureTestingModule({ providers: [provideRouter([{ path: 'terms', children: [] }])] });
  const i18n = setupWith({ k }, {}, withIcu());
  const params = signal(initial);
  const view = await render(template, { params }, { imports });
  const html = () => view.element.firstElementChild?.innerHTML.replace(/<!--[^]*?-->/g, '');
  return { ...view, i18n, params, html };
}

const rich = (tags = '') => `<translate-rich key="k" [params]="params()">${tags}</translate-rich>`;
const HTML = `<p [innerHTML]="'k' | translateHtml: params()"></p>`;

describe('<translate-rich>', () => {
  const link = `<a *translateTag="'terms'; let text" routerLink="/terms">{{ text }}</a>`;

  it('wraps the translated words in a live link, which outlives a switch', async () => {
    const { i18n, element, text } = await show(
      'Read the <terms>conditions</terms>, {{name}}',
      rich(link),
      { name: 'Ada' },
    );
    expect(await text()).toBe('Read the conditions, Ada');
    const anchor = element.querySelector('a') as HTMLElement;
    i18n.setTranslation('de', { k: '<terms>Bedingungen</terms> lesen, {{name}}' });
    i18n.use('de');
    expect([await text(), anchor.isConnected, anchor.textContent]).toEqual([
      'Bedingungen lesen, Ada',
      true,
      'Bedingungen',
    ]);
    anchor.click();
    await text();
    expect(TestBed.inject(Router).url).toBe('/terms');
  });

  const cases = {
    '<b>a<i>b</i></b><br><code>c</code><br/><em>d</em><STRONG>e</STRONG>':
      '<b>a<i>b</i></b><br><code>c</code><br><em>d</em><strong>e</strong>',
    '<a href="javascript:x()">a</a><script>b</script><b onclick="x()">c</b>': 'ab<b>c</b>',
    'Press <Enter> if a < b</i>': 'Press &lt;Enter&gt; if a &lt; b&lt;/i&gt;',
    '<b>a<i>b</b></i>': '<b>a&lt;i&gt;b</b>&lt;/i&gt;',
    '&lt;b&gt;&amp;amp;&#x41;&#9999999;': '&lt;b&gt;&amp;amp;A&amp;#9999999;',
    '&copy;&euro;&ndash;&yuml;&Omega;&AMP;&#150;&#x1F600;': '©€–ÿΩ&amp;–😀',
    '&nope;&copy &#xD800;&constructor;': '&amp;nope;&amp;copy &amp;#xD800;&amp;constructor;',
    '&lbrace;a&rbrace;': '{a}',
    '{n, plural, other {&#169; #}}': '© 1',
    '{n, plural, one {<b>#</b> file} other {files}}': '<b>1</b> file',
  };
  for (const [message, expected] of Object.entries(cases)) {
    it(`shows ${message}`, async () => {
      expect((await show(message, rich(), { n: 1 })).html()).toBe(expected);
    });
  }

  it('decodes no entity that a param holds or ends', async () => {
    const { text } = await show('{{a}} R&{{b}}', rich(), { a: '&copy;', b: 'reg;' });
    expect(await text()).toBe('&copy; R&reg;');
  });

  it('gives a template the tags nested in its own, and takes empty tags', async () => {
    const tags = `<u *translateTag="'u'; let content = content"><ng-container *ngTemplateOutlet="content" /></u><hr *translateTag="'rule'" />`;
    expect((await show('<u>a <b>b</b></u><rule/>', rich(tags))).html()).toBe(
      '<u>a <b>b</b></u><hr>',
    );
  });

  it('writes nothing on an unchanged check', async () => {
    const { fixture, element } = await show('<terms>a</terms>', rich(link));
    expect(countWrites(element, () => fixture.detectChanges())).toBe(0);
  });
});

for (const [form, template] of Object.entries({
  '<translate-rich>': rich(),
  translateHtml: HTML,
})) {
  describe(`params in ${form}`, () => {
    it('are text, whatever they hold and however they are reached', async () => {
      const { params, text, element } = await show(
        '<b>{{a}}</b>{{u.a}}{{list}}{{object}}{n, plural, other {{a}}}',
        template,
      );
      const value = fc
        .array(fc.constantFrom('<i>', '</b>', '<br>', '&amp;', '&', '"', "'", '<', 'x', '{{a}}'))
        .map((parts) => parts.join(''));
      for (const a of fc.sample(value, { seed: 4, numRuns: 25 })) {
        params.set(Object.freeze({ a, u: { a }, list: [a], object: { toString: () => a }, n: 2 }));
        expect([await text(), element.querySelectorAll('b, i, br').length]).toEqual([
          a.repeat(5),
          1,
        ]);
      }
    });

    it('are text in a function message too', async () => {
      const { i18n, text } = await show('', template, {
        names: new Set(['<i>x</i>']),
        one: '<i>y</i>',
      });
      i18n.set('k', ({ names, ...rest }) => [...names].join() + rest.one);
      expect(await text()).toBe('<i>x</i><i>y</i>');
    });

    it('make no live javascript: link', async () => {
      spyOn(console, 'warn');
      const { element, text } = await show('<a href="{{url}}">x</a>', template, {
        url: 'javascript:alert(1)',
      });
      expect([await text(), element.querySelector('a')?.protocol]).not.toContain('javascript:');
      expect(await text()).toBe('x');
    });
  });
}

describe('translateHtml', () => {
  it("keeps the message's markup and a param's URL", async () => {
    const { element } = await show('<a href="{{url}}">x</a>', HTML, { url: '/a?b=1&c="2"' });
    expect(element.querySelector('a')?.getAttribute('href')).toBe('/a?b=1&c="2"');
  });

  it('shows a missing key as text, and nothing for null', async () => {
    const { text } = await show(
      '',
      `<p [innerHTML]="'<i>x</i>' | translateHtml"></p><p [innerHTML]="null | translateHtml"></p>`,
    );
    expect(await text()).toBe('<i>x</i>');
  });
});
