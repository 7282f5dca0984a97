// The playground's links: a reload, Back and another browser all show the same, and a faulty link is explained.
import { expect, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { address, count, newPage, page, paste, settled, text, texts, usePlayground, verdicts } from './playground.js';

usePlayground();

/** All that the page shows, apart from times. */
async function shown(on = page) {
  await settled(on);
  return on.evaluate(() => ({
    controls: ['code', 'message', 'errors', 'pattern', 'algorithm', 'radius'].map(
      (id) => document.getElementById(id).value,
    ),
    word: [...document.querySelectorAll('#word button')].map((symbol) => `${symbol.className} ${symbol.textContent}`),
    texts: ['link-notice', 'facts', 'advice', 'unique', 'list', 'tree'].map(
      (id) => document.getElementById(id).textContent,
    ),
  }));
}

const MESSAGE = 'é&#=%+) ';

async function changeEverything(on = page) {
  await on.selectOption('#code', 'qr');
  await on.fill('#message', MESSAGE);
  await on.selectOption('#pattern', 'rival');
  await on.selectOption('#algorithm', 'guruswami-sudan');
  await on.fill('#radius', '10');
  await on.fill('#errors', '9');
  await on.click('#word .intact >> nth=-1');
  await on.click('#word .intact', { modifiers: ['Shift'] });
  const scene = await shown(on);
  expect(scene.controls).toEqual(['qr', MESSAGE, '10', 'rival', 'guruswami-sudan', '10']);
  expect(scene.texts.join()).toMatch(/\[26, 9\].*radius 10, Guruswami-Sudan.*Recovered/);
  return scene;
}

test('a reload keeps everything, the first random errors too', async () => {
  const first = await shown();
  await page.reload();
  expect(await shown()).toEqual(first);
  const changed = await changeEverything();
  await page.reload();
  expect(await shown()).toEqual(changed);
});

test('a shared link shows the same elsewhere, over any alphabet', async () => {
  const other = await newPage();
  const changed = await changeEverything();
  await other.goto(page.url());
  expect(await shown(other)).toEqual(changed);
  await page.selectOption('#pattern', 'random');
  for (const code of ['hermitian-64', 'suzuki', 'goppa']) {
    await page.selectOption('#code', code);
    await other.goto(page.url());
    expect(await shown(other), code).toEqual(await shown());
  }
  await other.close();
});

test('Back and Forward step through the codes, each as it was left', async () => {
  await page.fill('#errors', '26');
  const first = await shown();
  const second = await changeEverything();
  await page.goBack();
  expect(await shown()).toEqual(first);
  await page.goForward();
  expect(await shown()).toEqual(second);
});

test('Back from another page brings back menus and results together', async () => {
  const scene = await changeEverything();
  await page.goto(`${address}index.html`);
  await page.goBack();
  expect(await shown()).toEqual(scene);
});

test('so it does when the browser has kept the page whole', async () => {
  const browser = await launchChromium({ ignoreDefaultArgs: ['--disable-back-forward-cache'] });
  try {
    const kept = await newPage({}, browser);
    await kept.goto(address);
    const scene = await changeEverything(kept);
    // Playwright loses track of a page that comes out of the cache, so the page is read through the protocol.
    const session = await kept.context().newCDPSession(kept);
    const read = async (expression) =>
      (await session.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
    await read(`addEventListener('pageshow', ({ persisted }) => (window.persisted = persisted))`);
    await kept.goto(`${address}index.html`);
    await read('history.back()');
    const state = () =>
      read(`[window.persisted, results.dataset.state, code.value, algorithm.value, radius.value, list.textContent]`);
    await expect
      .poll(state, { timeout: 30_000 })
      .toEqual([true, 'done', 'qr', 'guruswami-sudan', '10', scene.texts[4]]);
  } finally {
    await browser.close();
  }
});

test('the link follows more changes than a browser lets through', async () => {
  await page.evaluate(() => {
    const field = document.querySelector('#message');
    for (let i = 1; i <= 300; i++) {
      field.value = `take${i}`;
      field.dispatchEvent(new Event('input'));
    }
  });
  await expect.poll(() => page.url(), { timeout: 30_000 }).toContain('message=take300&');
});

test('a link written by hand is read as it stands', async () => {
  await paste('code=qr&message=AB&errors=0:3,25:255&erasures=2&pattern=random&algorithm=wu&radius=9');
  expect(await text('#link-notice')).toBe('');
  // A and B are 41 and 42, and adding 3 flips the last two bits.
  expect((await texts('#word button')).slice(0, 3)).toEqual(['42', '42', '?']);
  expect(await text('#list')).toMatch(/radius 9, Wu.*ABsent, distance 2/);

  await paste('code=dvb&erasures=0,1&radius=8');
  expect(await text('#link-notice')).toMatch(/^The link gives no message, errors, pattern or algorithm, so/);
  expect(await text('#error-count')).toBe('9, and 2 erasures');
  expect(page.url()).toMatch(/#code=dvb&message=Hello%21&errors=(\d+:\d+,?){9}&erasures=0,1&.*exhaustive&radius=8$/);

  await paste('code=qr&radius=26');
  expect(await page.inputValue('#radius')).toBe('26');
  expect((await verdicts())[1]).toBe('Refused: Automatic stops at radius 11');
});

test('a faulty link is explained, and stays to be mended', async () => {
  for (const [link, cause] of [
    ['top', '"top" is not of the form name=value'],
    ['radius=9', 'it names no code'],
    ['code=QR', 'code is "QR", but must be rs-64-16, rs-255-64,'],
    ['code=qr&code=dvb', 'code is given twice'],
    ['code=qr&raduis=9', 'the name of a setting is "raduis", but must be code, message,'],
    ['code=qr&__proto__=9', 'the name of a setting is "__proto__"'],
    ['code=qr&message=100%', 'message has a % that starts no character'],
    ['code=qr&message=a%0Ab', 'message has a line break'],
    ['code=qr&pattern=burst', 'pattern is "burst", but must be random or rival'],
    [
      'code=bch&algorithm=guruswami-sudan',
      'algorithm for bch is "guruswami-sudan", but must be auto, wu or exhaustive',
    ],
    ...['', '-1', '9.5', '1e1', '27'].map((radius) => [
      `code=qr&radius=${radius}`,
      `radius is "${radius}", but must be a whole number from 0 to 26`,
    ]),
    ['code=qr&errors=9', 'the error "9" is not of the form position:value'],
    ['code=qr&errors=26:1', 'the position of an error is "26", but must be a whole number from 0 to 25'],
    ['code=qr&errors=3:0', 'the error at position 3 is "0", but must be a whole number from 1 to 255'],
    ['code=bch&errors=3:2', 'the error at position 3 is "2", but must be a whole number from 1 to 1'],
    ['code=qr&errors=3:1,3:2', 'position 3 is given twice'],
    ['code=qr&errors=3:1&erasures=3', 'position 3 is given twice'],
    ['code=qr&erasures=1,,2', 'the position of an erasure is ""'],
  ]) {
    await paste(link);
    expect(await text('#link-notice')).toContain(`This link cannot be opened: ${cause}`);
    expect(page.url()).toBe(`${address}#${link}`);
  }
  await page.reload();
  expect((await verdicts())[1]).toBe('Recovered, in a list of 1');
  expect(await text('#link-notice')).toMatch(/The first example is shown instead\.$/);
  await page.click('#shuffle');
  expect(await text('#link-notice')).toBe('');

  await page.goto(`${address}?code=qr`);
  expect(await text('#link-notice')).toContain('its settings follow a ?, but must follow a #');
});

test('text from a link stays text', async () => {
  const markup = '<img src=x><b>"é</b>';
  await paste(`code=rs-255-64&message=${encodeURIComponent(markup)}`);
  expect(await texts('#list samp')).toEqual([markup]);
  expect(await count('img, samp *')).toBe(0);
  await paste(`code=${encodeURIComponent(markup)}`);
  expect(await text('#link-notice')).toContain('<img src=x>');
  expect(await count('#link-notice *')).toBe(0);
});
