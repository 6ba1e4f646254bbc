import { DOCUMENT } from '@angular/common';
import { inject } from '@angular/core';
import type { Engine } from '../state/engine';

const SHOWN_VALUE = 'mat-select .mat-mdc-select-value-text';
/** A key that no component acts on, and that the CDK does not take for use of the keyboard. */
const SHIFT = { key: 'Shift', keyCode: 16 };

/**
 * A closed `mat-select` copies the text of its option, and ignores a change from empty text. When a
 * catalog arrives after the form, a filled select would therefore stay blank. Nothing outside it can
 * mark it for check, but Angular does so for any event that it listens to.
 */
export class BlankSelects {
  readonly #engine: Engine;
  readonly #document = inject(DOCUMENT, { optional: true });
  #isWaiting = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** A view shows nothing for now. Once any text changes, the selects are looked at. */
  expectText(): void {
    if (this.#isWaiting || typeof KeyboardEvent === 'undefined') return;
    this.#isWaiting = true;
    const { publisher } = this.#engine;
    const { revision } = publisher.now();
    publisher
      .when(() => publisher.now().revision !== revision)
      .subscribe(() => {
        this.#isWaiting = false;
        if (this.#find().length) this.#engine.afterChangeDetection(() => this.#wake());
      });
  }

  #find(): Element[] {
    const values = Array.from(this.#document?.querySelectorAll(SHOWN_VALUE) ?? []);
    // A select with several values lists their texts, and any one may be late.
    return values.filter(({ textContent }) =>
      `${textContent}`.split(',').some((each) => !each.trim()),
    );
  }

  #wake(): void {
    for (const value of this.#find()) {
      value.closest('mat-select')?.dispatchEvent(new KeyboardEvent('keydown', SHIFT));
    }
  }
}
