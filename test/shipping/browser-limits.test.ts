// The playground's limits: what it refuses, what it offers instead, and what it shows while it works.
import { expect, test } from 'vitest';
import { count, page, paste, screenshot, settled, text, texts, usePlayground, values, verdicts } from './playground.js';

usePlayground();

const offers = async () => (await texts('#advice button')).map((label) => label.replace(/ \(.*/, ''));
const take = (label) => page.click(`#advice button:has-text("${label}")`);

test('every pair of code and algorithm ends in a list or a refusal, in time', async () => {
  const refused = [];
  for (const code of await values('#code')) {
    await page.selectOption('#code', code);
    const radius = await page.inputValue('#radius');
    for (const algorithm of await values('#algorithm')) {
      const pair = `${code} ${algorithm}`;
      await page.selectOption('#algorithm', algorithm);
      await settled(page, { timeout: 45_000 });
      const [unique, list] = await texts('article');
      expect(unique, pair).toContain('Failed');
      expect(await page.inputValue('#radius'), pair).toBe(radius);
      if (!list.includes('Refused')) {
        expect(list, pair).toMatch(new RegExp(`radius ${radius},.*Recovered, in a list of \\d+Hello!`));
        continue;
      }
      refused.push(pair);
      expect(list, pair).toMatch(/Refused: .* stops at radius \d+$/);
      expect((await offers()).length, pair).toBeGreaterThan(1);
    }
  }
  expect(refused).toEqual(expect.arrayContaining(['ccsds guruswami-sudan', 'dvb auto', 'rs-200-25 wu']));
  expect(refused.filter((pair) => !/^(ccsds|dvb|rs-200-25) /.test(pair))).toEqual([]);
});

test('a word past the limits is refused at once, at the cost of what would run', async () => {
  expect(await text('#limits')).toMatch(/10 s or 256 MiB.*1 min/);
  await page.selectOption('#code', 'ccsds');
  await page.selectOption('#algorithm', 'guruswami-sudan');
  // Unwatched, it would need seconds and megabytes.
  expect(await text('#advice p')).toMatch(
    /^Guruswami-Sudan stops at radius 16 on this page\. Radius 17 would take about [\d.]+ min and [\d.]+ GiB, and the limits are 10 s and 256 MiB\. Wu.* reach 17\.$/,
  );
  expect(await verdicts()).toEqual(['Failed: no codeword in reach', 'Refused: Guruswami-Sudan stops at radius 16']);
  await screenshot('refused');
  await take('Use Wu');
  expect((await verdicts())[1]).toBe('Recovered, in a list of 1');
  expect(await page.inputValue('#algorithm')).toBe('wu');
  expect(page.url()).toContain('algorithm=wu&radius=17');
  expect(await text('#advice')).toBe('');
});

test('an algorithm that stops short says so, and one click goes further', async () => {
  await page.selectOption('#code', 'dvb');
  for (const label of ['Automatic', 'Guruswami-Sudan', 'Wu', 'Hidden derivative']) {
    await page.selectOption('#algorithm', { label });
    expect(await text('#advice p')).toMatch(
      new RegExp(`^${label} stops at radius 8 on this .* Exhaustive reaches 9\\.$`),
    );
    expect(await text('#list .verdict')).toBe(`Refused: ${label} stops at radius 8`);
    expect(await offers()).toEqual(['Use Exhaustive', 'Use radius 8']);
  }
  await take('Use radius 8');
  expect((await verdicts())[1]).toMatch(/^Failed/);
  expect(await text('#advice p')).toMatch(
    /^The word has 9 errors, so radius 8 cannot find the message\. .* stops at radius 8/,
  );
  await take('Use Exhaustive at radius 9');
  expect((await verdicts())[1]).toMatch(/^Recovered/);
});

test('errors past the radius get the radius that finds them, if there is one', async () => {
  await page.fill('#errors', '32');
  await take('Use radius 32');
  expect((await verdicts())[1]).toMatch(/^Recovered/);
  await page.fill('#errors', '45');
  expect(await text('#advice p')).toMatch(/reach(es)? \d+, but no algorithm here reaches 45\.$/);
  await paste('code=dvb');
  await page.fill('#errors', '17');
  expect(await text('#advice p')).toMatch(
    /Exhaustive stops at radius \d+ on this page.*No algorithm here goes further\.$/,
  );
  expect(await count('#advice button')).toBe(0);
});

test('erasures lower the radius aloud, and it comes back', async () => {
  await paste('code=qr&errors=&erasures=0,1,2,3,4,5');
  expect(await text('#advice')).toBe('The erasures lower the radius from 11 to 7.');
  expect(await text('#radius-value')).toBe('11, lowered to 7');
  expect(await text('#list')).toContain('radius 7,');
  for (let i = 0; i < 6; i++) await page.click('#word .erased');
  await settled();
  expect([await text('#radius-value'), await text('#advice')]).toEqual(['11', '']);
});

async function startLongDecoding() {
  await page.selectOption('#code', 'hermitian-512');
  await settled();
  await page.fill('#radius', await page.getAttribute('#radius', 'max'));
  await page.waitForSelector('#unique:not(.stale)');
  expect(await text('#status')).toMatch(/^Decoding.* [\d.]+ s /);
}

test('a long decoding shows the time elapsed, and can be cancelled', async () => {
  await startLongDecoding();
  const elapsed = async () => Number(/^([\d.]+) s elapsed$/.exec(await text('#elapsed'))?.[1] ?? 0);
  const before = await elapsed();
  await expect.poll(elapsed, { timeout: 10_000 }).toBeGreaterThan(before);
  // The earlier list must not pass for the answer.
  await page.waitForFunction(() => getComputedStyle(document.querySelector('#list')).opacity === '0.35');
  await screenshot('busy', false);
  const ended = page.workers()[0].waitForEvent('close');
  await page.click('#cancel');
  await ended;
  expect([await text('#list .verdict'), await text('#elapsed')]).toEqual(['Cancelled', '']);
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

test('a decoding that outlasts the deadline is stopped, and a finished one is left alone', async () => {
  await page.clock.install();
  await page.click('#shuffle');
  await settled();
  await page.clock.fastForward(61_000);
  expect(await text('#status')).toMatch(/^Decoded/);

  await startLongDecoding();
  const ended = page.workers()[0].waitForEvent('close');
  await page.clock.fastForward(61_000);
  await ended;
  expect(await text('#status')).toMatch(/^Stopped: this device needed more than 1 min/);
  expect(await texts('.verdict')).toEqual(['Failed: no codeword in reach', 'Stopped']);
});
