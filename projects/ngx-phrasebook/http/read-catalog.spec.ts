import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import JSON5 from 'json5';
import { TranslateHttpLoader, type TranslateHttpOptions } from 'ngx-phrasebook/http';
import { firstValueFrom } from 'rxjs';
import { nested } from '../test/harness';

const json = '{"hi": "Grüß"}';
const utf16 = (text: string, littleEndian: boolean) =>
  new Uint8Array(
    [...text].flatMap((char) => {
      const code = char.charCodeAt(0);
      return littleEndian ? [code & 255, code >> 8] : [code >> 8, code & 255];
    }),
  );

for (const backend of ['XMLHttpRequest', 'fetch']) {
  describe(`a file read through ${backend}`, () => {
    let url = '';
    /** The bytes pass through the browser's real decoder. */
    const read = (content: BlobPart, options?: TranslateHttpOptions) => {
      TestBed.configureTestingModule({
        providers: [backend === 'fetch' ? provideHttpClient(withFetch()) : provideHttpClient()],
      });
      url = URL.createObjectURL(new Blob([content]));
      const loader = new TranslateHttpLoader(TestBed.inject(HttpClient), `${url}#`, '', options);
      return firstValueFrom(loader.getTranslation('de'));
    };

    it('may have a BOM', async () => {
      expect(await read('\uFEFF' + json)).toEqual({ hi: 'Grüß' });
    });

    it("may be JSON5, given the user's parser", async () => {
      expect(await read("// note\n{hi: 'x',}", { parse: JSON5.parse })).toEqual({ hi: 'x' });
    });

    for (const littleEndian of [true, false]) {
      it(`is read, or named as UTF-16, when ${littleEndian ? 'little' : 'big'}-endian`, async () => {
        const result = read(utf16('\uFEFF' + json, littleEndian));
        if (backend === 'fetch') await expectAsync(result).toBeRejectedWithError(/UTF-16/);
        else expect(await result).toEqual({ hi: 'Grüß' });
      });
    }

    it('warns of a legacy code page, with the line', async () => {
      const warn = spyOn(console, 'warn');
      await read(Uint8Array.from('\n' + json, (char) => char.charCodeAt(0)));
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/Line 2 .*not valid UTF-8/));
    });

    const broken = {
      'cannot be parsed': '{"a": 1,}',
      'not JSON': '\n<!DOCTYPE html><html></html>',
      'is empty': '',
      'must be an object': '["a"]',
      'past 100 levels': JSON.stringify(nested(101)),
      'UTF-16': utf16(json, true),
      // Shift JIS, where this letter ends in a backslash.
      'not valid UTF-8': new Blob(['{"a": "', new Uint8Array([0x95, 0x5c]), '"}']),
    };
    for (const [cause, content] of Object.entries(broken)) {
      it(`fails with its URL and "${cause}"`, async () => {
        const message = await read(content).then(String, (error) => error.message);
        expect(message).toContain(url);
        expect(message).toContain(cause);
      });
    }
  });
}
