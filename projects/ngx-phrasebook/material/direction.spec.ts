import { Directionality } from '@angular/cdk/bidi';
import { Component, EnvironmentInjector, createEnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatBottomSheet } from '@angular/material/bottom-sheet';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { MatSnackBar } from '@angular/material/snack-bar';
import { provideMaterialDirection } from 'ngx-phrasebook/material';
import { setUp, settle, show, use } from '../test/material-app';

const STILL = { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } };

@Component({ template: 'Hello' })
class Content {}

function directions(): string[] {
  return Array.from(
    document.querySelectorAll('.cdk-overlay-pane'),
    (pane) => getComputedStyle(pane).direction,
  );
}

describe('provideMaterialDirection', () => {
  it('announces each change of direction once', async () => {
    setUp(provideMaterialDirection());
    const seen: string[] = [];
    TestBed.inject(Directionality).change.subscribe((dir) => seen.push(dir));
    for (const lang of ['de', 'ar', 'he', 'en']) await use(lang);
    expect(seen).toEqual(['rtl', 'ltr']);
  });

  it('turns dialogs, sheets and snack bars that are open, and those that open later', async () => {
    setUp([STILL, provideMaterialDirection()]);
    TestBed.inject(MatDialog).open(Content);
    TestBed.inject(MatBottomSheet).open(Content);
    TestBed.inject(MatSnackBar).open('Hello');
    await use('ar');
    TestBed.inject(MatDialog).open(Content);
    expect(directions()).toEqual(['rtl', 'rtl', 'rtl', 'rtl']);
    await use('en');
    expect(directions()).toEqual(['ltr', 'ltr', 'ltr', 'ltr']);
  });

  it('leaves a dialog in its place, and in a direction of its own', async () => {
    setUp([STILL, provideMaterialDirection()]);
    TestBed.inject(MatDialog).open(Content, { position: { left: '10px' } });
    TestBed.inject(MatDialog).open(Content, { direction: 'rtl' });
    await settle();
    await use('ar');
    expect(document.querySelector('.cdk-overlay-pane')?.getBoundingClientRect().left).toBe(10);
    await use('en');
    expect(directions()).toEqual(['ltr', 'rtl']);
  });

  it("reaches dialogs from a lazy route's providers", async () => {
    setUp([STILL], { lang: 'ar' });
    const dialog = TestBed.inject(MatDialog);
    createEnvironmentInjector(provideMaterialDirection(), TestBed.inject(EnvironmentInjector));
    dialog.open(Content);
    await settle();
    expect(directions()).toEqual(['rtl']);
  });

  it("turns a menu that was open before, from a component's providers", async () => {
    @Component({
      imports: [MatMenuModule],
      providers: [provideMaterialDirection()],
      template: `<button [matMenuTriggerFor]="m">Open</button><mat-menu #m>Hello</mat-menu>`,
    })
    class Menu {}
    setUp([STILL]);
    const button = (await show(Menu)).querySelector('button');
    button?.click();
    await settle();
    expect(directions()).toEqual(['ltr']);
    button?.click();
    await settle();
    // The menu leaves the page in a task of its own.
    await new Promise((resolve) => setTimeout(resolve));
    await settle();
    expect(directions()).toEqual([]);
    await use('ar');
    button?.click();
    await settle();
    expect(directions()).toEqual(['rtl']);
  });
});
