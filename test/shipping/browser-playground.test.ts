// The playground's decoding, on a desk.
import { expect, test } from 'vitest';
import { count, page, screenshot, settled, text, texts, usePlayground, verdicts } from './playground.js';

usePlayground();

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
  expect(await texts('#list li .note')).toEqual(['sent, distance 31', 'not sent, distance 18']);
  expect(await count('#tree .tail')).toBeGreaterThanOrEqual(algorithm === 'wu' ? 1 : 2);
  await screenshot(`rival-${algorithm}`);
});

test('every code recovers its message past half the distance, from errors towards a rival', async () => {
  const labels = await texts('#code option');
  for (const family of ['Reed-Solomon', 'Hermitian', 'Suzuki', 'BCH', 'Goppa']) expect(labels.join()).toContain(family);
  await page.selectOption('#pattern', 'rival');
  for (const label of labels) {
    await page.selectOption('#code', { label });
    const [unique, list] = await verdicts();
    expect([unique, list], label).toEqual([expect.stringMatching(/^Failed/), expect.stringMatching(/^Recovered/)]);
    expect((await texts('#list samp'))[0], label).toBe('Hello!');
    if (label.includes('DVB')) expect(await text('#list')).toContain('plan: puncturing');
    else expect(await count('#tree .tail'), label).toBeGreaterThan(0);
  }
});

test('lists go past the Johnson radius, and a long one starts with the sent message', async () => {
  await page.selectOption('#code', { label: 'Reed-Solomon [200, 25], past Johnson' });
  await settled();
  expect(await text('#facts')).toContain('Johnson radius 130');
  expect(await text('#list')).toMatch(/radius 131, Hidden derivative.*sent, distance 131/);

  await page.selectOption('#code', { label: 'Reed-Solomon [26, 9], a QR code' });
  await page.selectOption('#algorithm', 'exhaustive');
  await page.fill('#errors', '15');
  await page.fill('#radius', '15');
  expect((await verdicts())[1]).toMatch(/^Recovered, in a list of \d{2}/);
  expect(await count('#list li')).toBe(7);
  expect(await text('#list li:first-child')).toBe('Hello!sent, distance 15');
  expect(await text('#list')).toMatch(/and \d+ more/);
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
