import type { Step } from './scenarios';

/** A request for the current or the fallback language. */
class Slot {
  /** The language in force. */
  active?: string;
  /** The newest request, while its file is on its way. */
  wanted?: string;
  /** That request came while another language was still wanted. */
  contested = false;
}

/** Where a sequence stands. It follows from the steps alone, so no library can steer the test. */
export class Situation {
  readonly loaded = new Set<string>();
  readonly failed = new Set<string>();
  readonly loading: string[] = [];
  /** Those of `loading` that `reloadLang` asked for. */
  readonly reloading = new Set<string>();
  readonly lang = new Slot();
  readonly fallback = new Slot();
  /** Some `get` or stream has been waiting since the loads in flight began. */
  readWaits = false;
  /** The language in flight, if no other load has run beside it. */
  soleLoad?: string;

  constructor(readonly slow: readonly string[]) {}

  get isLoading(): boolean {
    return this.loading.length > 0;
  }

  /** Whether a lookup would now pass through one of these languages. */
  reads(langs: Iterable<string>): boolean {
    const chain = [this.lang, this.fallback].map((slot) => slot.active ?? slot.wanted);
    return [...langs].some((lang) => chain.includes(lang));
  }

  /** The language that a step acts on. */
  target(step: Step): string | undefined {
    if ('pick' in step) return this.loading[step.pick % this.loading.length];
    if (step.call === 'set') return step.lang ?? this.lang.active;
    return 'lang' in step ? step.lang : undefined;
  }

  apply(step: Step): void {
    const lang = this.target(step) as string;
    switch (step.call) {
      case 'use':
      case 'setDefaultLang': {
        const slot = step.call === 'use' ? this.lang : this.fallback;
        slot.contested ||= !!slot.wanted && slot.wanted !== lang;
        slot.wanted = lang;
        this.#load(lang);
        break;
      }
      case 'reloadLang':
      case 'resetLang':
        this.loaded.delete(lang);
        this.failed.delete(lang);
        if (step.call === 'reloadLang') this.#load(lang);
        if (this.loading.includes(lang)) this.reloading.add(lang);
        break;
      case 'setTranslation':
        this.loaded.add(lang);
        break;
      case 'arrive':
      case 'fail':
        this.soleLoad = undefined;
        this.reloading.delete(lang);
        this.loading.splice(this.loading.indexOf(lang), 1);
        (step.call === 'arrive' ? this.loaded : this.failed).add(lang);
        break;
      case 'get':
      case 'stream':
      case 'getStreamOnTranslationChange':
        this.readWaits = true;
    }
    this.readWaits &&= this.isLoading;
    for (const slot of [this.lang, this.fallback]) {
      if (!slot.wanted || this.loading.includes(slot.wanted)) continue;
      if (this.loaded.has(slot.wanted)) slot.active = slot.wanted;
      slot.wanted = undefined;
      slot.contested = false;
    }
  }

  #load(lang: string): void {
    if (this.loaded.has(lang) || this.loading.includes(lang)) return;
    this.soleLoad = this.slow.includes(lang) && !this.isLoading ? lang : undefined;
    if (this.slow.includes(lang)) this.loading.push(lang);
    else this.loaded.add(lang);
  }
}
