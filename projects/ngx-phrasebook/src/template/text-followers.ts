import {
  type AfterViewChecked,
  ErrorHandler,
  Injectable,
  Injector,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { Subscription, merge } from 'rxjs';
import type { TranslateService } from '../service/translate-service';

/** A directive is refreshed through its hook, so that a subclass which extends the hook follows too. */
type Follower = AfterViewChecked;

interface Group {
  readonly members: Set<Follower>;
  readonly watch: Subscription;
}

/** Refreshes the directives of a service from one effect, so that none needs a signal of its own. */
@Injectable({ providedIn: 'root' })
export class TextFollowers {
  readonly #injector = inject(Injector);
  readonly #groups = new Map<TranslateService, Group>();
  #isRefreshing = false;

  /** Whether a directive's hook is being called from here, and not by a check of its view. */
  isRefreshing(): boolean {
    return this.#isRefreshing;
  }

  add(service: TranslateService, follower: Follower): void {
    const group = this.#groups.get(service) ?? this.#watch(service);
    group.members.add(follower);
  }

  remove(service: TranslateService, follower: Follower): void {
    const group = this.#groups.get(service);
    if (!group?.members.delete(follower) || group.members.size) return;
    group.watch.unsubscribe();
    this.#groups.delete(service);
  }

  #watch(service: TranslateService): Group {
    const members = new Set<Follower>();
    // A test double may have no revision.
    let seen = service.revision?.();
    const follow = (): void => {
      const revision = service.revision?.();
      if (revision === seen) return;
      seen = revision;
      untracked(() => this.#refresh(members));
    };
    const watcher = effect(follow, { injector: this.#injector });
    const watch = new Subscription(() => watcher.destroy());
    if (service.compat?.syncDirective) {
      const { onLangChange, onFallbackLangChange, onTranslationChange } = service;
      watch.add(merge(onLangChange, onFallbackLangChange, onTranslationChange).subscribe(follow));
    }
    const group = { members, watch };
    this.#groups.set(service, group);
    return group;
  }

  #refresh(members: Set<Follower>): void {
    this.#isRefreshing = true;
    for (const follower of members) {
      try {
        follower.ngAfterViewChecked();
      } catch (error) {
        this.#injector.get(ErrorHandler).handleError(error);
      }
    }
    this.#isRefreshing = false;
  }
}
