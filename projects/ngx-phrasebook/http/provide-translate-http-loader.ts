import { HttpBackend, HttpClient, type HttpHandler } from '@angular/common/http';
import { InjectionToken, type Provider, inject } from '@angular/core';
import { TranslateLoader } from 'ngx-phrasebook';
import type { TranslateHttpLoaderConfig } from './options';
import { injectServerRender } from './server-render';
import { TranslateHttpLoader } from './translate-http-loader';

const BARE_CLIENTS = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateBareClients' : '',
  {
    factory: () => new WeakMap<HttpBackend, HttpClient>(),
  },
);

/** One client per backend, as loaders share requests only through the same client. */
function injectBareClient(): HttpClient {
  const clients = inject(BARE_CLIENTS);
  const backend = inject(HttpBackend);
  const server = injectServerRender();
  // On a server it is an interceptor that resolves relative URLs, and this client has none.
  const handler: HttpHandler = server
    ? { handle: (request) => backend.handle(request.clone({ url: server.absolute(request.url) })) }
    : backend;
  const client = clients.get(backend) ?? new HttpClient(handler);
  clients.set(backend, client);
  return client;
}

/**
 * Builds the `loader` of a configuration that fetches a file per language.
 *
 * ```ts
 * provideTranslateService({ loader: provideTranslateHttpLoader({ prefix: 'i18n/' }) });
 * ```
 */
export function provideTranslateHttpLoader(config: TranslateHttpLoaderConfig = {}): Provider {
  return {
    provide: TranslateLoader,
    useFactory: () => {
      const http = config.useHttpBackend ? injectBareClient() : inject(HttpClient);
      return new TranslateHttpLoader(http, config.prefix, config.suffix, config);
    },
  };
}
