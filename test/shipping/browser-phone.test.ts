// The playground on a phone.
import { expect, test } from 'vitest';
import { overflowing } from './chromium.js';
import { page, paste, screenshot, settled, text, usePlayground, values } from './playground.js';

usePlayground({ viewport: { width: 390, height: 700 }, hasTouch: true });

/** Whether it is wholly in the window, and neither covered nor scrolled out of its box. */
const isInView = (selector) =>
  page.locator(selector).evaluate((element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(left + 8, y)));
  });

test('every code fits the narrowest screen, with controls that a finger can hit', async () => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  for (const link of [...(await values('#code')), 'x'.repeat(200), 'ccsds&algorithm=guruswami-sudan']) {
    await paste(`code=${link}`);
    expect(await overflowing(page), link).toEqual([]);
    const small = await page
      .locator('button, select, input:not([type=radio]), .choice')
      .evaluateAll((all) =>
        all
          .filter(({ offsetWidth, offsetHeight }) => offsetWidth > 0 && Math.min(offsetWidth, offsetHeight) < 44)
          .map(({ outerHTML }) => outerHTML),
      );
    expect(small, link).toEqual([]);
  }
  await screenshot('phone');
});

test('the result of a tap is on the screen, and leads to the list', async () => {
  await page.selectOption('#code', 'rs-255-191');
  await page.tap('#word .intact >> nth=-1');
  await settled();
  expect(await text('#error-count')).toBe('35');
  expect(await text('#glance-list')).toBe('Failed: no codeword in reach');
  await page.tap('#word .error >> nth=-1');
  await settled();
  expect(await text('#glance-list')).toBe('Recovered, in a list of 1');
  for (const part of ['#glance-unique', '#glance-list', '#word button >> nth=-1'])
    expect(await isInView(part), part).toBe(true);
  await screenshot('phone-tap', false);

  await page.tap('#glance');
  await page.waitForSelector('#glance', { state: 'hidden' });
  expect(await isInView('#list .verdict')).toBe(true);
});

test('erasing needs no keyboard', async () => {
  await page.getByLabel('Erase').tap();
  await page.tap('#word .error');
  expect(await text('#error-count')).toBe('30, and 1 erasure');
  await page.tap('#word .erased');
  await page.getByLabel('Damage', { exact: true }).tap();
  await page.tap('#word .intact');
  expect(await text('#error-count')).toBe('31');
});
