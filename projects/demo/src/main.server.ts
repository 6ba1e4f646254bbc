import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { RenderMode, provideServerRendering, withRoutes } from '@angular/ssr';
import { provideTranslateFiles } from 'ngx-phrasebook/node';
import { appConfig } from './app/app-config';
import { LANGUAGES } from './app/i18n/languages';
import { Shell } from './app/shell/shell';

const config = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(
      withRoutes([
        {
          path: ':lang/terms',
          renderMode: RenderMode.Prerender,
          getPrerenderParams: async () => LANGUAGES.map(({ id }) => ({ lang: id })),
        },
        // The redirect from `/` depends on the visitor, and has only the headers that are set here.
        { path: '**', renderMode: RenderMode.Server, headers: { Vary: 'Accept-Language, Cookie' } },
      ]),
    ),
    // A busy server's requests to itself queue behind its renders, and time out.
    process.env['DEMO_CATALOGS'] === 'http' ? [] : provideTranslateFiles(),
  ],
});

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Shell, config, context);
