// Bundles the playground into out/playground, a folder of static files, and serves it on loopback.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';

const { port } = parseArgs({ options: { port: { type: 'string' } } }).values;
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
  console.error(`--port is ${port}, but must be a number from 0 to 65535`);
  process.exit(1);
}

const outdir = 'out/playground';
const bundler = await context({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: ['index.html', 'style.css', 'main.ts', 'worker.ts'].map((name) => `examples/playground/${name}`),
  loader: { '.html': 'copy' },
  bundle: true,
  format: 'esm',
  minify: true,
  sourcemap: true,
  // Without the checkout's path aliases, the packages resolve to their builds, as they would for a user.
  tsconfigRaw: {},
  outdir,
});
await bundler.rebuild();

try {
  const server = await bundler.serve({ host: '127.0.0.1', port: port && Number(port) });
  console.log(`The playground is at http://127.0.0.1:${server.port}/ and its files are in ${outdir}. Ctrl-C stops it.`);
} catch (error) {
  console.error(`cannot serve the playground: ${error.message}; choose another port with --port`);
  process.exit(1);
}
