import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, withRoutes } from '@angular/ssr';
import { provideTranslateFiles } from 'ngx-phrasebook/node';
import { languageServerRoutes } from 'ngx-phrasebook/router';
import { appConfig } from './app/app-config';
import { Shell } from './app/shell/shell';

const serverRoutes = languageServerRoutes({
  prerender: (route) => route === 'terms',
  sitemap: 'projects/demo/public/sitemap.xml',
});

const config = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(withRoutes(serverRoutes)),
    // A busy server's requests to itself queue behind its renders, and time out.
    process.env['DEMO_CATALOGS'] === 'http' ? [] : provideTranslateFiles(),
  ],
});

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Shell, config, context);
