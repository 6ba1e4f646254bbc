import { writeFile } from 'node:fs/promises';
import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { RenderMode, provideServerRendering, withRoutes } from '@angular/ssr';
import { provideTranslateFiles } from 'ngx-phrasebook/node';
import { providePublicPages, publicPagesRoute } from 'ngx-phrasebook/router';
import { appConfig } from './app/app-config';
import { Shell } from './app/shell/shell';

const config = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(
      withRoutes([
        { ...publicPagesRoute(), renderMode: RenderMode.Prerender },
        // The redirect from `/` depends on the visitor, and has only the headers that are set here.
        { path: '', renderMode: RenderMode.Server, headers: { Vary: 'Accept-Language, Cookie' } },
        { path: '**', renderMode: RenderMode.Server },
      ]),
    ),
    // A busy server's requests to itself queue behind its renders, and time out.
    process.env['DEMO_CATALOGS'] === 'http' ? [] : provideTranslateFiles(),
    providePublicPages({
      prerender: (route) => route === 'terms',
      // The build copies `public` after this has run.
      sitemap: (xml) => writeFile('projects/demo/public/sitemap.xml', xml),
    }),
  ],
});

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Shell, config, context);
