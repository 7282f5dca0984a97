// Serves the playground as `npm run playground` does, and gives each test a fresh page that must log no error.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchChromium } from './chromium.js';

export let address, page;
let server, browser, problems;

/** A page that knows nothing of any other. */
export async function newPage(options = {}, on = browser) {
  const fresh = await on.newPage({ viewport: { width: 1280, height: 860 }, ...options });
  fresh.setDefaultTimeout(60_000);
  fresh.on('pageerror', (error) => problems.push(error.message));
  fresh.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  fresh.on('request', (request) => request.url().startsWith(address) || problems.push(`requested ${request.url()}`));
  return fresh;
}

export function usePlayground(options = {}) {
  beforeAll(async () => {
    server = spawn(process.execPath, ['scripts/playground.mjs', '--port', '0'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line));
    browser = await launchChromium();
  });
  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    problems = [];
    page = await newPage(options);
    // The page draws its errors with Math.random; this is Park and Miller's generator. Each load in a tab has its own
    // seed, so errors survive a reload only if the page keeps them.
    await page.addInitScript(() => {
      let state = 2017 + Number(sessionStorage.loads ?? 0);
      sessionStorage.loads = state - 2016;
      Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    });
    await page.goto(address);
    await settled();
  });
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
}

export const settled = (on = page, options = {}) => on.waitForSelector('#results[data-state=done]', options);
export const text = (selector) => page.locator(selector).textContent();
export const texts = (selector) => page.locator(selector).allTextContents();
export const count = (selector) => page.locator(selector).count();
export const values = (menu) => page.locator(`${menu} option`).evaluateAll((all) => all.map(({ value }) => value));
/** Leaves it in out/screenshots. */
export const screenshot = (name, fullPage = true) => page.screenshot({ path: `out/screenshots/${name}.png`, fullPage });

export async function verdicts() {
  await settled();
  return texts('.verdict');
}

/** As a user does who pastes a link over the open page's. */
export async function paste(link) {
  await page.goto(`${address}#${link}`);
  await settled();
}
