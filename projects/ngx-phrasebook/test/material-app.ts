import { ApplicationRef, type Provider, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type TranslateCatalogs,
  type TranslateConfig,
  type TranslateFeature,
  TranslateLoader,
  TranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import { firstValueFrom, of } from 'rxjs';

interface Options extends TranslateConfig {
  catalogs?: TranslateCatalogs;
  features?: TranslateFeature[];
}

export function setUp(
  providers: Provider[],
  { catalogs = {}, features = [], ...config }: Options = {},
): void {
  const useValue = { getTranslation: (lang: string) => of(catalogs[lang] ?? {}) };
  const loader = { provide: TranslateLoader, useValue };
  TestBed.configureTestingModule({
    providers: [provideTranslateService({ lang: 'en', loader, ...config }, ...features), providers],
  });
}

export async function settle(): Promise<void> {
  TestBed.tick();
  await TestBed.inject(ApplicationRef).whenStable();
  TestBed.tick();
}

export async function use(lang: string): Promise<void> {
  await firstValueFrom(TestBed.inject(TranslateService).use(lang));
  await settle();
}

export async function show(component: Type<unknown>): Promise<HTMLElement> {
  const fixture = TestBed.createComponent(component);
  fixture.autoDetectChanges();
  await settle();
  return fixture.nativeElement as HTMLElement;
}

export function textOf(root: ParentNode, selector: string): string | undefined {
  return root.querySelector(selector)?.textContent?.trim();
}
