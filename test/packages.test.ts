// The built packages, as far as they can be checked in place. test/shipping installs them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { describe, expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const root = JSON.parse(read('package.json'));
const packages = root.workspaces.map((folder) => ({ folder, ...JSON.parse(read(`${folder}/package.json`)) }));

test('the root package offers every public entry point, and needs what the packages need but themselves', () => {
  // The packages are peers of each other: npm asks the registry about a plain dependency even if its tarball is given.
  const merged = (key) => Object.assign({}, ...packages.map((manifest) => manifest[key]));
  expect(root.dependencies).toEqual(merged('dependencies'));
  expect(Object.keys(root.dependencies).join()).not.toContain('@rs/');
  for (const { version, peerDependencies = {} } of packages) {
    expect(new Set([version, ...Object.values(peerDependencies)])).toEqual(new Set([root.version]));
  }

  const subpaths = ({ exports }) => Object.keys(exports).filter((subpath) => !/package.json|internal/.test(subpath));
  expect(subpaths(root)).toEqual(
    packages.flatMap((manifest) => subpaths(manifest).map((path) => `./${manifest.name.slice(4)}${path.slice(1)}`)),
  );
  for (const { folder } of packages) expect(read(`${folder}/LICENSE`)).toBe(read('LICENSE'));
});

test('the manifests and the manual admit only the versions of Node.js that can require an ES module', () => {
  const locked = JSON.parse(read('package-lock.json')).packages;
  const folders = ['', ...root.workspaces];
  for (const { engines } of [root, ...packages, ...folders.map((folder) => locked[folder])])
    expect(engines).toEqual({ node: '^20.19.0 || >=22.12.0' });
  for (const page of [
    'docs/learn/getting-started.md',
    'docs/how-to/install.md',
    ...folders.map((folder) => join(folder, 'README.md')),
  ])
    expect(read(page).replace(/\s+/g, ' '), page).toContain('Node.js 20 from 20.19, or 22.12 or later');
});

describe.each(['@rs/', 'rs-toolkit/'])('imported as %s*', (prefix) => {
  test('values work across the ES module and CommonJS copies', () => {
    const printed = execFileSync(process.execPath, ['test/shipping/programs/copies.mjs', prefix], { encoding: 'utf8' });
    expect(printed).toBe('8 combinations work\n');
  });

  /** The source files that some line of the bundle comes from, by way of the packages' source maps. */
  async function bundledSources(names) {
    const { outputFiles, warnings } = await build({
      stdin: { contents: `export { ${names} } from '${prefix}decoders';`, resolveDir: process.cwd() },
      bundle: true,
      format: 'esm',
      sourcemap: 'external',
      outfile: 'bundle.js',
      write: false,
      tsconfigRaw: {},
    });
    expect(warnings).toEqual([]);
    const [map, bundle] = outputFiles.map(({ text }) => text);
    const sourceMap = new SourceMap(JSON.parse(map));
    const sources = bundle.split('\n').map((text, line) => sourceMap.findEntry(line, text.length).originalSource);
    return [...new Set(sources)].join('\n');
  }

  const INTERPOLATION = /decoders\/src\/interpolation\//;
  const ROOT_STAGE = /series-roots\/src\//;
  const OTHER_ALGORITHMS = /\/(wu\.ts|shortening\.ts|exhaustive\/|soft\/|linear\/)/;

  test('a bundle with one decoder leaves the others out', async () => {
    const unique = await bundledSources('uniqueDecoder, reedSolomonCode');
    expect(unique).toContain('reed-solomon/unique.ts');
    for (const part of [INTERPOLATION, ROOT_STAGE, OTHER_ALGORITHMS]) expect(unique).not.toMatch(part);

    const list = await bundledSources('guruswamiSudanDecoder, reedSolomonCode');
    for (const part of [INTERPOLATION, ROOT_STAGE]) expect(list).toMatch(part);
    expect(list).not.toMatch(OTHER_ALGORITHMS);
    expect(await bundledSources('createDecoder')).toMatch(OTHER_ALGORITHMS);
  });

  /** How a WebAssembly module starts, in base 64. */
  const WEBASSEMBLY = 'AGFzbQ';

  async function minified(imports) {
    const lines = Object.entries(imports).map(([name, names]) => `export { ${names} } from '${prefix}${name}';`);
    const stdin = { contents: lines.join('\n'), resolveDir: process.cwd() };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      tsconfigRaw: {},
    });
    return outputFiles[0].text;
  }

  test.each([
    [{ decoders: 'johnsonRadius' }, 32],
    [{ decoders: 'uniqueRadius' }, 48],
    [{ decoders: 'algorithmsFor, decodingParameters, largestRadius' }, 180],
    [{ decoders: 'ccsdsSpec, dvbSpec, qrBlockSpec' }, 8],
    [{ field: 'QQ, polynomials' }, 48],
    [{ field: 'QQ, defineField', 'series-roots': 'seriesRoots, puiseuxRoots' }, 110],
  ])('a bundle of %j holds no WebAssembly, and is below %i kB', async (imports, kilobytes) => {
    const bundle = await minified(imports);
    expect(bundle.includes(WEBASSEMBLY)).toBe(false);
    expect(bundle.length).toBeLessThan(1000 * kilobytes);
  });

  test('a bundle that builds a field holds WebAssembly', async () => {
    expect((await minified({ field: 'GF' })).includes(WEBASSEMBLY)).toBe(true);
  });
});

// A bundler keeps a call at the top level unless it is marked /* @__PURE__ */, and with it all that the call names.
test.each(['field', 'series-roots', 'decoders'])('no code or binary in %s outlives its exports', async (name) => {
  const folder = `packages/${name}/dist`;
  const files = readdirSync(folder).filter((file) => file.endsWith('.js'));
  expect(files).toContain('index.js');
  for (const file of files) {
    const unused = read(`${folder}/${file}`).replace(/^export \{[^}]*\};/m, '');
    const { code } = await transform(unused, { format: 'esm', treeShaking: true });
    const kept = code.replace(/^import [^;]*;/gm, '').split('\n');
    expect(
      kept.filter((line) => /[\w\])]\(|=>|\bclass\b|.{200}/.test(line)).map((line) => line.slice(0, 100)),
      file,
    ).toEqual([]);
  }
});

// One other character, as in a regular expression, makes the engine decode and hold a whole file in two bytes each.
test('the built libraries are ASCII, which loads faster', () => {
  for (const { folder } of packages.slice(0, 3)) {
    for (const name of readdirSync(`${folder}/dist`).filter((file) => file.endsWith('.js')))
      expect(read(`${folder}/dist/${name}`).match(/\P{ASCII}.*/u)?.[0], name).toBeUndefined();
  }
});

describe('the check of imports in npm run lint', () => {
  function check(files) {
    const cwd = mkdtempSync(join(tmpdir(), 'rs-imports-'));
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, 'src', name)), { recursive: true });
      writeFileSync(join(cwd, 'src', name), text);
    }
    const { status, stderr } = spawnSync(process.execPath, [resolve('scripts/check-imports.mjs'), 'src'], {
      cwd,
      encoding: 'utf8',
    });
    rmSync(cwd, { recursive: true });
    return status === 0 ? 'passes' : stderr.split('\n')[0];
  }
  const type = (path) => `import type { T } from '${path}';`;

  test.each([
    [{ 'a.ts': type('./b/c.js'), 'b/c.ts': type('../d.js'), 'd.ts': '' }, /^passes$/],
    [{ 'a.ts': type('./b.js'), 'b.ts': "await import('./a.js');" }, /circle: src\/a.ts -> src\/b.ts -> src\/a.ts/],
    [
      { 'a/x.ts': type('../b/y.js'), 'a/z.ts': '', 'b/y.ts': '', 'b/z.ts': type('../a/z.js') },
      /circle: src\/a -> src\/b /,
    ],
    [{ 'f/a.ts': type('./b/x.js'), 'f/b/x.ts': '', 'f/b/y.ts': "export * from '../a.js';" }, /circle: .*src\/f\/b /],
    [{ 'a.ts': type('./b.js') }, /cannot find \.\/b\.js/],
  ])('case %#', (files, outcome) => expect(check(files)).toMatch(outcome));
});
