import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, useDemo } from './support.mjs';

const visit = useDemo();

test('plurals and rich text work on a page that forbids eval', async (t) => {
  const { page, problems } = await visit(t, undefined, { path: '' });
  await page.locator('app-book-card button').first().click({ clickCount: 2 });
  await page.click('a.bag');
  await expectText(
    page,
    'translate-rich',
    '2 books for €29.00. By ordering you accept our terms of sale.',
  );
  await page.click('translate-rich a');
  await expectText(page, 'h1', 'Terms of sale');
  assert.deepEqual(problems, []);

  // Shows that the policy is in force. The driver's own calls are exempt, hence a file.
  const body = `try { Function('') } catch (error) { document.title = error.name }`;
  await page.route('**/probe.js', (route) =>
    route.fulfill({ body, contentType: 'text/javascript' }),
  );
  await page.addScriptTag({ url: '/probe.js' });
  assert.equal(await page.title(), 'EvalError');
});

for (const timezoneId of ['Pacific/Pago_Pago', 'Pacific/Kiritimati']) {
  test(`a date without a time keeps its day in ${timezoneId}`, async (t) => {
    const { page } = await visit(t, undefined, { path: '', timezoneId });
    await expectText(
      page,
      'app-visit li:last-child p',
      'Next meeting: 4 March 2027. The tea is on us.',
    );
  });
}
