// Untranslated pages for `phrasebook wrap`: each kind of text that it converts, and what it must not touch.

const KINDS_HTML = `<h1>Your orders</h1>
<p>
  Spread   over
  several lines
</p>
<p>Fish &amp; chips &lt;fresh&gt; &copy; 5&nbsp;kg &#8364; &#123;braces&#125; &#64;home</p>
<p>It's "quoted", with a \\ backslash</p>
<p><span>Left </span><span>right</span></p>
<div><button>Yes</button>&ngsp;<button>No</button></div>
<label><input type="checkbox" /> Remember me</label>
<button><mat-icon>delete</mat-icon> Throw away</button>
<p ngPreserveWhitespaces style="white-space: pre">Two  spaces
and a line</p>
<p>Your orders</p>
<p>your orders</p>
<p>Your orders!</p>
<p>注文はありません</p>

@if (ok()) { <p>All is well</p> } @else { Something failed }
@for (item of items(); track item) { <p>Row {{ $index + 1 }} of {{ $count }}</p> } @empty { <p>No rows</p> }
@switch (count()) { @case (1) { <p>Just one</p> } @default { <p>Any other</p> } }
@defer (when !ok()) { <p>Loaded late</p> } @placeholder { <p>Not yet loaded</p> }
<p *ngIf="ok(); else other">Shown by a directive</p>
<ng-template #other>Shown from a template</ng-template>

<p>Hello, {{ user().name }}!</p>
<p>From {{ user().name }} to {{ friend.name }}</p>
<p>Total: {{ price | currency: 'EUR' }} for {{ user().name | uppercase }}</p>
<p>Null [{{ nothing }}], undefined [{{ absent?.name }}], zero [{{ 0 * count() }}], false [{{ !price }}]</p>
<p>A list {{ numbers }} and late {{ never | async }} values</p>
<p>A hostile {{ hostile }} value</p>
@let twice = count() * 2;
<p>Twice is {{ twice }}</p>

<p>Read the <a id="terms" [href]="link()" [class.seen]="!ok()" (click)="see($event)">terms of use</a> <b>first</b>, {{ user().name }}.</p>
<p>Seen {{ seen() }} times</p>
<p>Go <a routerLink="/tree" title="To the tree">up <em>and {{ count() }} away</em></a> or <a href="/table">down</a>.</p>
<p>One line<br />and another, with <b>1 &lt; 2</b> and &lt;b&gt; and {{ nothing }}{{ hostile }}</p>
<p>Press <kbd>Ctrl</kbd> or run <code>npm start</code> now</p>
<p>Made by <span translate="no">Acme</span> with care</p>
<p>Ask <strong class="who">{{ user().name }}</strong> about it</p>
<p class="stack">Sum <b>so far</b> today</p>
<p style="display: grid">Cell <em>by cell</em> downwards</p>

<input placeholder="Search here" title="Type &quot;two&quot; words" />
<input placeholder="Search {{ count() }} rows" [title]="ok() ? 'Ready' : 'Busy'" />
<img alt="A red parcel" src="data:," /><img alt="" src="data:," />
<button aria-label="Close the list" matTooltip="Closes it for good">×</button>
<nav attr.aria-label="Page {{ count() }}"></nav>
<select><optgroup label="Fruit"><option value="apple">An apple</option></optgroup></select>
<textarea placeholder="Your remarks"></textarea>
<mat-checkbox aria-label="Pick all" />
<mat-tab-group><mat-tab label="First tab">Within the tab</mat-tab></mat-tab-group>
<svg viewBox="0 0 90 20" width="90"><title>A chart</title><path d="M0 0 L9 9" /><text y="15">Sales</text></svg>

<button id="change" (click)="change()">{{ ok() ? 'Save' : 'Retry' }}</button>
<p>{{ nothing ?? 'Nobody' }}</p>
<p>The light is {{ ok() ? 'on' : 'off' }}</p>
<p>{count(), plural, =0 {No files} one {One file} other {{{ count() }} files}}</p>
<p>{role(), select, admin {You're in charge} other {Just <b>looking</b>}}</p>

<mat-icon>home</mat-icon>&ngsp;<span class="material-icons">settings</span>
<pre>keep   this</pre>
<p class="big red" style="font-family: Times New Roman">https://example.com/docs</p>
<p>42</p><p>—</p><p>{{ count() }} / 5</p>
<app-inline /><app-classic />
`;

const KINDS = `import { AsyncPipe, CurrencyPipe, NgIf, UpperCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { MatTabsModule } from '@angular/material/tabs';
import { MatTooltip } from '@angular/material/tooltip';
import { RouterLink } from '@angular/router';
import { NEVER } from 'rxjs';
import { ClassicModule } from './classic-module';

@Component({
  selector: 'app-inline',
  template: '<p title="It\\'s inline">Don\\'t <b>panic</b></p><p>Quite calm</p>',
})
export class Inline {}

@Component({
  imports: [
    AsyncPipe, CurrencyPipe, NgIf, UpperCasePipe, RouterLink,
    MatCheckbox, MatIcon, MatTabsModule, MatTooltip, ClassicModule, Inline,
  ],
  templateUrl: './kinds.html',
  styles: 'p .who { color: rgb(0, 128, 0) } b { color: rgb(0, 0, 255) } .stack { display: flex; flex-direction: column }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Kinds {
  readonly ok = signal(true);
  readonly count = signal(1);
  readonly seen = signal(0);
  readonly role = signal('admin');
  readonly link = signal('/terms/1');
  readonly items = signal([1, 2]);
  readonly user = signal({ name: 'Ada' });
  readonly friend = { name: 'Bob' };
  readonly price = 3.5;
  readonly numbers = [1, 2];
  readonly never = NEVER;
  readonly hostile = '<i>{{name}}</i> $&';
  nothing: string | null = null;
  absent?: { name: string };

  see(event: Event) {
    event.preventDefault();
    this.seen.update((times) => times + 1);
  }

  change() {
    this.ok.set(false);
    this.count.set(1200);
    this.role.set('guest');
    this.link.set('/terms/2');
    this.items.set([]);
    this.user.set({ name: 'Eve' });
  }
}
`;

const CLASSIC = `import { Component } from '@angular/core';

@Component({
  selector: 'app-classic',
  standalone: false,
  template: \`
    <h2>Declared in a module</h2>
    <p>With <a href="/table">a <b>bold</b> link</a> in it</p>
  \`,
})
export class Classic {}
`;

const CLASSIC_MODULE = `import { NgModule } from '@angular/core';
import { Classic } from './classic';

@NgModule({ declarations: [Classic], exports: [Classic] })
export class ClassicModule {}
`;

const MARKED_HTML = `<h1 i18n="page title|Heads the basket@@basket.title">Your basket</h1>
<p i18n>Without an id</p>
<p i18n="verb|">Order</p>
<p i18n="noun|">Order</p>
<p i18n="@@greeting">Welcome, {{ name }}, to {{ shop }}!</p>
<p i18n>
  Goodbye,   {{ name }} &amp; friends
</p>
<p i18n="@@help">See <a href="/table">the prices</a> or <a href="/tree">the <b>files</b></a>.</p>
<p i18n="@@items">{count(), plural, =0 {No items} one {One item} other {{{ count() }} items}}</p>
<p i18n>Updated {count(), plural, one {a minute} other {{{ count() }} minutes}} ago by {{ name }}</p>
<input i18n-placeholder="@@coupon" placeholder="Coupon code" i18n-title title="Code for {{ name }}" />
<button id="change" (click)="count.set(3)"><ng-container i18n>Add more</ng-container></button>
`;

const MARKED = `import { Component, signal } from '@angular/core';

@Component({ templateUrl: './marked.html' })
export default class Marked {
  readonly name = 'Ada';
  readonly shop = 'Acme';
  readonly count = signal(1);
}
`;

export const PAGES = {
  'src/app/kinds/kinds.html': KINDS_HTML,
  'src/app/kinds/kinds.ts': KINDS,
  'src/app/kinds/classic.ts': CLASSIC,
  'src/app/kinds/classic-module.ts': CLASSIC_MODULE,
  'src/app/marked/marked.html': MARKED_HTML,
  'src/app/marked/marked.ts': MARKED,
};

/** For the marked page; model-labelled. */
const GERMAN = {
  'Your basket': 'Ihr Korb',
  'Without an id': 'Ohne Kennung',
  Welcome: 'Willkommen',
  ', to ': ', bei ',
  Goodbye: 'Tschüss',
  friends: 'Freunde',
  'See ': 'Siehe ',
  'the prices': 'die Preise',
  ' or ': ' oder ',
  '>the <': '>die <',
  files: 'Dateien',
  'No items': 'Keine Artikel',
  'One item': 'Ein Artikel',
  ' items}': ' Artikel}',
  Updated: 'Geändert vor',
  'a minute': 'einer Minute',
  ' minutes}': ' Minuten}',
  ' ago by ': ' von ',
  'Coupon code': 'Gutschein',
  'Code for': 'Code für',
  'Add more': 'Mehr davon',
};

/** Fills in the targets of the file that `ng extract-i18n` wrote. */
export function translateXliff(xliff) {
  const translate = (source, unit) =>
    source === 'Order'
      ? unit.includes('>verb<')
        ? 'Bestellen'
        : 'Bestellung'
      : Object.entries(GERMAN).reduce((text, [en, de]) => text.replace(en, de), source);
  return xliff
    .replace('source-language="en"', '$& target-language="de"')
    .replace(/<trans-unit[^]*?<\/trans-unit>/g, (unit) =>
      unit.replace(
        /<source>([^]*)<\/source>/,
        (all, source) => `${all}<target>${translate(source, unit)}</target>`,
      ),
    );
}
