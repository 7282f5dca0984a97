// Reports on a phone and on a desk. Screenshots are left in out/screenshots.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  listSizeTable,
  radiusTable,
  reachTable,
  simulate,
  writeListSizeReport,
  writeRadiusReport,
  writeReachReport,
  writeReport,
} from '@rs/lab';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, overflowing } from './chromium.js';

let browser;
beforeAll(async () => {
  const run = (code, label) =>
    simulate(
      { code, decoders: [{ label }, 'unique'], channel: { type: 'errors', noise: [2, 5] }, maxTrials: 20 },
      { workers: 0 },
    );
  const runs = [await run('rs:15,7', 'a'.repeat(200)), await run('grs:12,3,field=2^127-1', 'a long name '.repeat(9))];
  await writeReport(runs, 'out/phone');
  await writeListSizeReport(listSizeTable('rs:7,2', { trials: 2, worst: true }), 'out/phone', { overwrite: true });
  await writeRadiusReport(radiusTable('rs:255,64'), 'out/phone', { overwrite: true });
  const reach = reachTable(['unique@rs:15', 'power@interleaved:3,rs:15'], { rates: [0.25, 0.5] });
  await writeReachReport(reach, 'out/phone', { overwrite: true });
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Of the figures on show: how many, the least size of their text in pixels, and the text that is cut off or overlaps. */
const figuresOn = (page) =>
  page.evaluate(() => {
    const figures = [...document.querySelectorAll('svg')].filter((svg) => svg.getBoundingClientRect().width > 0);
    const texts = figures.flatMap((svg) => [...svg.querySelectorAll('text')]);
    const isOutside = (a, b) =>
      a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 1 || a.bottom > b.bottom + 1;
    const meet = (a, b) =>
      Math.min(a.right - b.left, b.right - a.left) > 0 && Math.min(a.bottom - b.top, b.bottom - a.top) > 3;
    const boxes = texts.map((text) => text.getBoundingClientRect());
    const scaleOf = ({ ownerSVGElement: svg }) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
    return {
      count: figures.length,
      smallest: Math.min(...texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * scaleOf(text))),
      spoilt: texts
        .filter(
          (text, i) =>
            isOutside(boxes[i], text.ownerSVGElement.getBoundingClientRect()) ||
            boxes.some((box, j) => j !== i && meet(box, boxes[i])),
        )
        .map((text) => text.textContent),
    };
  });

test.each(['report', 'lists', 'radius', 'reach'])(
  '%s.html fits a phone, and its figures can be read at any width',
  async (name) => {
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
    await page.goto(pathToFileURL(resolve(`out/phone/${name}.html`)).href);
    const { count, spoilt } = await figuresOn(page);
    expect(count).toBeGreaterThan(0);
    expect(spoilt).toEqual([]);

    await page.setViewportSize({ width: 390, height: 800 });
    const onPhone = await figuresOn(page);
    expect(onPhone).toMatchObject({ count, spoilt: [] });
    expect(onPhone.smallest).toBeGreaterThanOrEqual(12);
    await page.screenshot({ path: `out/screenshots/${name}-phone.png`, fullPage: true });
    await page.setViewportSize({ width: 320, height: 800 });
    expect(await overflowing(page)).toEqual([]);
  },
);
