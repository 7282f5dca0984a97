import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The elements that reach past the window, or scroll sideways. */
export const overflowing = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, body *:not(svg *, option, input, select)')]
      .filter(
        (e) => e.getBoundingClientRect().right > innerWidth + 1 || (e.clientWidth && e.scrollWidth > e.clientWidth + 1),
      )
      .map((e) => `${e.tagName} ${e.id}`),
  );

/** Starts the browser that CHROMIUM names, or else one on PATH, with its background traffic off. */
export function launchChromium(options = {}) {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const executablePath = process.env.CHROMIUM ?? onPath;
  if (!executablePath) throw new Error('no chromium on PATH; install it, or set CHROMIUM to its path');
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  return chromium.launch({ executablePath, args: [...off, '--no-first-run'], ...options });
}
