import {
  Component,
  Directive,
  EnvironmentInjector,
  Injectable,
  type OnDestroy,
  TemplateRef,
  type ViewContainerRef,
  createComponent,
  inject,
} from '@angular/core';

/** Hands its template to the component, as a query would add its machinery to every app. */
@Directive({ selector: 'ng-template[translateText]' })
class TextTemplate {
  constructor() {
    inject(TextTemplateOwner).template = inject(TemplateRef);
  }
}

@Component({
  selector: 'translate-text',
  imports: [TextTemplate],
  template: '<ng-template translateText>&ngsp;</ng-template>',
})
class TextTemplateOwner {
  template!: TemplateRef<unknown>;
}

/** Makes views of one text node, which Angular moves, projects and removes with their container. */
@Injectable({ providedIn: 'root' })
export class TextViews implements OnDestroy {
  readonly #owner = createComponent(TextTemplateOwner, {
    environmentInjector: inject(EnvironmentInjector),
  });

  addTo(container: ViewContainerRef): Node {
    return container.createEmbeddedView(this.#owner.instance.template).rootNodes[0];
  }

  ngOnDestroy(): void {
    this.#owner.destroy();
  }
}
