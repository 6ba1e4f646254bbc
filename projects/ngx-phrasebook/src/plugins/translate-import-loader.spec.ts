import { type TranslateImport, provideTranslateCatalogLoader } from 'ngx-phrasebook';
import { firstValueFrom } from 'rxjs';
import { setup } from '../../test/harness';

function load(importer: TranslateImport, lang: string, scope?: string) {
  const { currentLoader } = setup({ loader: provideTranslateCatalogLoader(importer) });
  return firstValueFrom(currentLoader.getTranslation(lang, { scope }));
}

describe('the catalog loader, given a function', () => {
  const catalog = { hi: 'Hallo', default: { title: 'Standard' } };

  it("takes a module's default export", async () => {
    const url = `data:text/javascript,export default ${JSON.stringify(catalog)}`;
    expect(await load(() => import(/* @vite-ignore */ url), 'de')).toEqual(catalog);
  });

  it('takes a module that a test has written by hand', async () => {
    expect(await load(async () => ({ default: catalog }), 'de')).toEqual(catalog);
  });

  it('takes a catalog as it is, with its group named "default"', async () => {
    expect(await load(async () => catalog, 'de')).toEqual(catalog);
  });

  it('fetches a URL', async () => {
    const url = `data:application/json,${JSON.stringify(catalog)}`;
    expect(await load(async () => ({ default: url }), 'de')).toEqual(catalog);
  });

  it("asks for a scope's catalog below its name", async () => {
    expect(await load(async (name) => ({ name }), 'de', 'cart')).toEqual({ name: 'cart/de' });
  });
});
