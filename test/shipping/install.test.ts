// Both ways to install, each into an empty folder outside the checkout. Third-party packages come from the registry.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { expectedOn } from './expected.js';

const checkout = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'rs-install-'));
const NAMES = ['field', 'series-roots', 'decoders', 'lab'];
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tarball = (name) => join(scratch, 'tarballs', `rs-${name}-${version}.tgz`);
const tool = (name) => join(checkout, 'node_modules/.bin', name);

// A stand-in registry for the @rs scope, which has nothing and notes what it is asked for.
const requests = [];
const registry = createServer(({ url }, response) => {
  requests.push(decodeURIComponent(url));
  response.writeHead(404).end();
});
let env;

beforeAll(async () => {
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  // What `npm run` adds to the environment would lead back to the checkout.
  const added =
    /^(npm_(package|lifecycle|command|config_(local_prefix|prefix|global_prefix))|INIT_CWD|RS_|FORCE_COLOR|NODE_(ENV|PATH))/;
  env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    PATH: process.env.PATH.split(':')
      .filter((folder) => !folder.endsWith('node_modules/.bin'))
      .join(':'),
    'npm_config_@rs:registry': `http://127.0.0.1:${registry.address().port}/`,
    npm_config_noproxy: '127.0.0.1',
    npm_config_prefer_offline: 'true',
    npm_config_loglevel: 'warn',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };
});
afterEach(() => expect(requests.splice(0), 'requests for @rs packages').toEqual([]));
afterAll(() => {
  registry.close();
  rmSync(scratch, { recursive: true, force: true });
});

function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ).stdin.end();
  });
}

async function installInto(name, ...specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await run(folder, 'npm', 'install', ...specs);
  return folder;
}

const evaluate = (folder, code, type = 'module') => run(folder, 'node', `--input-type=${type}`, '--eval', code);

async function lint(path) {
  await run(scratch, tool('publint'), 'run', path, '--strict');
  await run(scratch, tool('attw'), path, '--no-definitely-typed');
}

/** What must work after either install. `prefix` precedes a library's name in an import. */
function worksInstalled(prefix, folder) {
  const copy = (program, name = program) => {
    const text = readFileSync(`test/shipping/programs/${program}`, 'utf8');
    writeFileSync(join(folder(), name), text.replaceAll("'@rs/", `'${prefix}`));
  };
  const lab = (...args) => run(folder(), 'npx', '--no', '--', 'rs-lab', ...args);

  test('the command list-decodes a word', async () => {
    expect(await lab('--version')).toContain(version);
    const word = await lab('encode', '--code', 'rs:15,3', '--message', '1 2 3', '--errors', '8');
    const { words } = JSON.parse(await lab('decode', '--code', 'rs:15,3', '--radius', '8', '--word', word, '--json'));
    expect(words[0].candidates).toContainEqual(expect.objectContaining({ message: [1, 2, 3], distance: 8 }));
  });

  test('the command simulates on workers, and writes a report', async () => {
    const experiment = '--code rs:31,15 --decoder unique --decoder wu:9 --noise 9 --max-trials 200';
    await lab('simulate', ...experiment.split(' '), '--workers', '2', '--out', 'run');
    const { points } = JSON.parse(readFileSync(join(folder(), 'run/results.json'), 'utf8'));
    expect(points).toMatchObject([
      { trials: 200, misses: 200 },
      { trials: 200, misses: 0 },
    ]);
    expect(readFileSync(join(folder(), 'run/report.html'), 'utf8')).toContain('<svg');
  });

  test('the libraries work as ES modules, as CommonJS and mixed', async () => {
    copy('libraries.mjs');
    const printed = await evaluate(
      folder(),
      "console.log(JSON.stringify((await import('./libraries.mjs')).exercise()))",
    );
    expect(JSON.parse(printed)).toEqual(expectedOn('simd'));
    copy('copies.mjs');
    expect(await run(folder(), 'node', 'copies.mjs', prefix)).toBe('8 combinations work\n');
  });

  test('CommonJS draws a report, with libraries that are ES modules', async () => {
    const script = `const lab = require('${prefix}lab');
      lab.simulate({ code: 'rs:15,3', channel: { type: 'errors', noise: [6, 9] }, maxTrials: 20 })
        .then((results) => lab.writeReport(results, 'drawn'));`;
    await evaluate(folder(), script, 'commonjs');
    expect(readFileSync(join(folder(), 'drawn/report.html'), 'utf8')).toContain('<svg');
  });

  test('a stack trace names the TypeScript source', async () => {
    const script = `import { codeFromSpec } from '${prefix}decoders'; codeFromSpec(null);`;
    const failing = run(folder(), 'node', '--enable-source-maps', '--input-type=module', '--eval', script);
    await expect(failing).rejects.toThrow(/decoders\/src\/catalogue\/codes\.ts:\d+/);
  });

  test.each([
    ['node16', 'node16', ['types.mts', 'types.cts']],
    ['preserve', 'bundler', ['types.ts']],
    ['commonjs', 'node10', ['types.ts']],
  ])('the types check with module %s and resolution %s', async (module, resolution, files) => {
    for (const name of files) copy('types.ts', name);
    copy('released.ts', 'released.ts');
    const flags = `--noEmit --strict --skipDefaultLibCheck --target es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(await run(folder(), tool('tsc'), ...flags.split(' '), ...files, 'released.ts')).toBe('');
  });
}

describe('from tarballs', () => {
  let folder;
  beforeAll(async () => {
    await run(checkout, 'npm', 'run', 'tarballs', '--', join(scratch, 'tarballs'));
    folder = await installInto('all', ...NAMES.map(tarball));
  });

  test.each(NAMES)('@rs/%s is complete, and passes publint and are-the-types-wrong', async (name) => {
    const files = readdirSync(join(folder, 'node_modules/@rs', name), { recursive: true });
    const built = ['js', 'js.map', 'd.ts', 'cjs', 'cjs.map', 'd.cts'].map((extension) => `dist/index.${extension}`);
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', ...built]));
    await lint(tarball(name));
  });

  test.each([
    [['field'], "require('@rs/field').GF(256).mul(2, 128)", '29'],
    [
      ['field', 'series-roots'],
      "require('@rs/series-roots').seriesRoots(require('@rs/field').GF(7), [[6, 6], [], [1]], 3)[0].prefix.join()",
      '1,4,6',
    ],
  ])('%j needs nothing else', async (names, expression, value) => {
    const alone = await installInto(names.join('+'), '--offline', ...names.map(tarball));
    expect(readdirSync(join(alone, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@rs']);
    expect(await evaluate(alone, `console.log(${expression})`, 'commonjs')).toBe(`${value}\n`);
  });

  test('the stand-in registry does notice a package that is left out', async () => {
    await expect(installInto('incomplete', tarball('series-roots'))).rejects.toThrow(/404/);
    expect(requests.splice(0)).toContain('/@rs/field');
  });

  worksInstalled('@rs/', () => folder);
});

describe('from a git URL', () => {
  let folder;
  beforeAll(async () => {
    // The files as they are now, committed or not.
    const repository = join(scratch, 'repository.git');
    const git = (...args) => run(checkout, 'git', `--git-dir=${repository}`, `--work-tree=${checkout}`, ...args);
    await run(scratch, 'git', 'init', '--bare', repository);
    await git('add', '--all');
    await git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--no-gpg-sign', '-m', 'Test');
    folder = await installInto('git', `git+${pathToFileURL(repository)}`);
  });

  test('the package holds only its build, and passes publint and are-the-types-wrong', async () => {
    const installed = join(folder, 'node_modules/rs-toolkit');
    const extras = ['README.md', 'node_modules'];
    expect(readdirSync(installed).filter((name) => !extras.includes(name))).toEqual([
      'LICENSE',
      'dist',
      'package.json',
    ]);
    expect(readdirSync(join(folder, 'node_modules'))).not.toContain('@rs');
    await run(
      scratch,
      'tar',
      '-czf',
      'root.tgz',
      '--exclude=rs-toolkit/node_modules',
      '-C',
      join(installed, '..'),
      'rs-toolkit',
    );
    await lint('root.tgz');
  });

  worksInstalled('rs-toolkit/', () => folder);
});
