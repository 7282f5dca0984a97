// The playground as `npm run playground` serves it. Screenshots are left in out/screenshots.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium, overflowing } from './chromium.js';

let server, address, browser, page, problems;

beforeAll(async () => {
  server = spawn(process.execPath, ['scripts/playground.mjs', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line));
  browser = await launchChromium();
});
afterAll(async () => {
  server?.kill();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  page.setDefaultTimeout(120_000);
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || problems.push(`requested ${request.url()}`));
  // The page draws its errors with Math.random; this is Park and Miller's generator.
  await page.addInitScript(() => {
    let state = 2017;
    Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  });
  await page.goto(address);
  await settled();
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const settled = () => page.waitForSelector('#results[data-state=done]');
const text = (selector) => page.locator(selector).textContent();
const texts = (selector) => page.locator(selector).allTextContents();
const count = (selector) => page.locator(selector).count();
const screenshot = (name) => page.screenshot({ path: `out/screenshots/${name}.png`, fullPage: true });

async function verdicts() {
  await settled();
  return texts('.verdict');
}

test('unique decoding fails where the list survives', async () => {
  expect(await verdicts()).toEqual(['Failed: no codeword in reach', 'Recovered, in a list of 1']);
  expect(await texts('#list samp')).toEqual(['Hello!']);
  expect(await text('#list')).toMatch(/radius 31, .*\(s,\sl\)\s=\s\(\d+,\s\d+\).*sent, distance 31/);
  expect(await count('#word .error')).toBe(31);
  expect(await count('#tree .tail')).toBeGreaterThan(0);
  expect(await text('#stages')).toMatch(/interpolation[\d.]+ [µm]?s.*roots[\d.]+ [µm]?s.*candidates/);
  expect(await text('#status')).toBe('Decoded in a worker, on WebAssembly SIMD.');
  expect(page.workers()).toHaveLength(1);
  await screenshot('start');
});

test('the slider crosses both radii exactly', async () => {
  for (const [errors, unique, list] of [
    [0, 'Recovered', 'Recovered'],
    [24, 'Recovered', 'Recovered'],
    [25, 'Failed', 'Recovered'],
    [32, 'Failed', 'Failed'],
  ]) {
    await page.fill('#errors', String(errors));
    expect((await verdicts()).map((verdict) => /\w+/.exec(verdict)[0])).toEqual([unique, list]);
    expect(await count('#word .error')).toBe(errors);
  }
  await page.fill('#radius', '32');
  expect((await verdicts())[1]).toMatch(/^Recovered/);
});

test('clicks damage, repair and erase symbols', async () => {
  await page.fill('#errors', '24');
  await page.click('#word .intact');
  expect(await page.inputValue('#errors')).toBe('25');
  expect((await verdicts())[0]).toMatch(/^Failed/);
  await page.click('#word .error');
  expect((await verdicts())[0]).toBe('Recovered');

  await page.click('#word .error', { modifiers: ['Shift'] });
  await settled();
  expect(await text('#error-count')).toBe('23, and 1 erasure');
  expect(await text('#unique')).toMatch(/radius 23.*sent, distance 23/);
  await page.click('#word .erased');
  expect(await text('#error-count')).toBe('23');
});

test('too many erasures are refused, and the page recovers', async () => {
  await page.selectOption('#code', { label: 'Reed-Solomon [26, 9], a QR code' });
  await page.fill('#errors', '0');
  for (let i = 0; i < 17; i++) await page.click('#word .intact', { modifiers: ['Shift'] });
  expect(await verdicts()).toEqual(['Recovered', 'Recovered, in a list of 1']);
  await page.click('#word .intact', { modifiers: ['Shift'] });
  expect((await verdicts())[1]).toMatch(/^Refused: 18 erasures are too many.*the most is 17/);
  await page.click('#word .erased');
  expect((await verdicts())[0]).toBe('Recovered');
});

test.each(['guruswami-sudan', 'wu'])('errors towards a rival give %s a list of two', async (algorithm) => {
  await page.selectOption('#pattern', 'rival');
  await page.selectOption('#algorithm', algorithm);
  expect(await verdicts()).toEqual(['Failed: 1 wrong codeword', 'Recovered, in a list of 2']);
  expect(await texts('#list li .note')).toEqual(['not sent, distance 18', 'sent, distance 31']);
  expect(await count('#tree .tail')).toBeGreaterThanOrEqual(algorithm === 'wu' ? 1 : 2);
  await screenshot(`rival-${algorithm}`);
});

test('every code recovers its message past half the distance', async () => {
  const labels = await texts('#code option');
  for (const family of ['Reed-Solomon', 'Hermitian', 'Suzuki', 'BCH', 'Goppa']) expect(labels.join()).toContain(family);
  for (const label of labels) {
    await page.selectOption('#code', { label });
    for (const pattern of ['rival', 'random']) {
      await page.selectOption('#pattern', pattern);
      const [unique, list] = await verdicts();
      expect([unique, list], label).toEqual([expect.stringMatching(/^Failed/), expect.stringMatching(/^Recovered/)]);
      expect(await texts('#list samp'), label).toContain('Hello!');
    }
    if (label.includes('DVB')) expect(await text('#list')).toContain('plan: puncturing');
    else expect(await count('#tree .tail'), label).toBeGreaterThan(0);
    await screenshot(label.replace(/\W+/g, '-').replace(/-$/, '').toLowerCase());
  }
});

test('lists go past the Johnson radius, and a long one is cut short', async () => {
  await page.selectOption('#code', { label: 'Reed-Solomon [200, 25], past Johnson' });
  await settled();
  expect(await text('#facts')).toContain('Johnson radius 130');
  expect(await text('#list')).toMatch(/radius 131, Hidden derivative.*sent, distance 131/);

  await page.selectOption('#code', { label: 'Reed-Solomon [26, 9], a QR code' });
  await page.selectOption('#algorithm', 'exhaustive');
  await page.fill('#errors', '15');
  await page.fill('#radius', '15');
  expect((await verdicts())[1]).toMatch(/^Recovered, in a list of \d{2}/);
  expect(await count('#list li')).toBeLessThan(14);
  expect(await text('#list')).toMatch(/(?<!not )sent, distance 15.*and \d+ more/);
});

test('typed text stays text, and what does not fit is reported', async () => {
  await page.selectOption('#code', { label: 'Reed-Solomon [255, 64]' });
  const markup = '</samp><img src=x onerror="document.title=1"> & é€😀';
  await page.fill('#message', markup);
  await settled();
  expect(await texts('#list samp')).toEqual([markup]);
  expect(await count('img')).toBe(0);

  await page.selectOption('#code', { label: 'Hermitian [64, 15]' });
  await page.fill('#message', 'abcde€');
  await settled();
  expect(await text('#capacity')).toBe('This code holds 7 bytes, so only the first 5 are sent.');
  expect(await texts('#list samp')).toEqual(['abcde']);
  expect(await page.inputValue('#message')).toBe('abcde€');
});

async function startLongDecoding() {
  await page.selectOption('#code', { label: 'Hermitian [512, 73]' });
  await settled();
  await page.fill('#radius', await page.getAttribute('#radius', 'max'));
  await page.waitForSelector('#unique:not(.stale)');
  expect(await text('#status')).toMatch(/^Decoding.* [\d.]+ s /);
}

test('a long decoding can be cancelled', async () => {
  await startLongDecoding();
  // The earlier list must not pass for the answer.
  await page.waitForFunction(() => getComputedStyle(document.querySelector('#list')).opacity === '0.35');
  await screenshot('busy');
  const ended = page.workers()[0].waitForEvent('close');
  await page.click('#cancel');
  await ended;
  expect(await text('#list .verdict')).toBe('Cancelled');
  await page.click('#retry');
  expect(await text('#status')).toMatch(/^Decoding/);
  await page.click('#cancel');
  await page.fill('#radius', '240');
  expect((await verdicts())[1]).toBe('Recovered, in a list of 1');
});

test('a change replaces a long decoding', async () => {
  await startLongDecoding();
  const ended = page.workers()[0].waitForEvent('close');
  await page.fill('#message', 'newer');
  await page.fill('#radius', '240');
  await ended;
  await settled();
  expect(await text('#list')).toMatch(/radius 240.*newer/);
});

test('the page fits a phone, with every code', async () => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  for (let index = (await count('#code option')) - 1; index >= 0; index--) {
    await page.selectOption('#code', { index });
    await settled();
    expect(await overflowing(page)).toEqual([]);
  }
  await screenshot('phone');
});

test('erasing needs no keyboard', async () => {
  await page.getByLabel('Erase').check();
  await page.click('#word .error');
  expect(await text('#error-count')).toBe('30, and 1 erasure');
  await page.click('#word .erased');
  await page.getByLabel('Damage', { exact: true }).check();
  await page.click('#word .intact');
  expect(await text('#error-count')).toBe('31');
});
