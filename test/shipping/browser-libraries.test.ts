// The three libraries on a page and in a Web Worker, bundled with default settings and not bundled at all.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { expectedOn } from './expected.js';

const PROGRAM = 'test/shipping/programs/libraries.mjs';
const POLICIES = [
  ['no policy', undefined, 'simd'],
  ['a policy that allows WebAssembly', "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'", 'simd'],
  ['a policy that blocks WebAssembly', "default-src 'self'", 'portable'],
];

const files = new Map();
let server, browser, policy;

beforeAll(async () => {
  // An empty tsconfig only keeps the checkout's aliases out, which a user's project does not have.
  const bundle = await build({ entryPoints: [PROGRAM], bundle: true, format: 'esm', write: false, tsconfigRaw: {} });
  expect(bundle.warnings).toEqual([]);
  files.set('/bundled/program.js', bundle.outputFiles[0].text);
  const relative = readFileSync(PROGRAM, 'utf8').replace(/'@rs\/(.+)'/g, "'../dist/$1/index.js'");
  files.set('/unbundled/program.js', relative);
  const modules = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.js'));
  for (const path of modules) files.set(`/dist/${path}`, readFileSync(`dist/${path}`));
  for (const way of ['bundled', 'unbundled']) {
    files.set(`/${way}/`, '<!doctype html><script type="module" src="page.js"></script>');
    files.set(`/${way}/worker.js`, "import { exercise } from './program.js'; postMessage(exercise());");
    files.set(
      `/${way}/page.js`,
      `import { exercise } from './program.js';
       const worker = new Worker('worker.js', { type: 'module' });
       const inWorker = new Promise((resolve, reject) => {
         worker.onmessage = ({ data }) => resolve(data);
         worker.onerror = ({ message }) => reject(new Error(message));
       });
       window.answers = Promise.all([exercise(), inWorker]);`,
    );
  }

  server = createServer(({ url }, response) => {
    if (policy) response.setHeader('Content-Security-Policy', policy);
    response.writeHead(files.has(url) ? 200 : 404, {
      'Content-Type': url.endsWith('/') ? 'text/html' : 'text/javascript',
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

describe.each(['bundled', 'unbundled'])('%s', (way) => {
  test.each(POLICIES)('under %s, a page and a worker get the same answers', async (_, header, backend) => {
    policy = header;
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/${way}/`, { timeout: 120_000 });
    expect(errors).toEqual([]);
    expect(await page.evaluate(() => window.answers)).toEqual([expectedOn(backend), expectedOn(backend)]);
    await page.close();
  });
});
