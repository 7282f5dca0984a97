// Brings a checkout up to date: installs, compiles the kernels and bundles each package, skipping
// every step whose inputs are unchanged. It imports only Node.js, so it runs on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const STAMPS = '.cache/build';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function fingerprint(paths) {
  const hash = createHash('sha256');
  const visit = (path) => {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) visit(join(path, name));
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

function run(name, command, cwd = '.') {
  console.error(`${name} ...`);
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs `command` unless `output` exists and was made from these inputs. */
function step(name, { inputs, output, command, cwd }) {
  const stamp = join(STAMPS, name.replace(/\W+/g, '-'));
  const current = fingerprint(inputs);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  rmSync(stamp, { force: true });
  run(name, command, cwd);
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, current);
}

/** Whether npm's record of node_modules, which it writes last, has every locked package. It does during `prepare`. */
function installed() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const present = readJson(record).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (path in present && present[path].version === version && existsSync(path)),
  );
}

// The npm that started this script passes its settings down, and some would send this install elsewhere.
const HERE = '--global=false --location=project --prefix=. --dry-run=false';
if (!installed()) run('installing', `npm ci --include=dev --ignore-scripts --no-audit --no-fund ${HERE}`);

step('compiling the kernels', {
  inputs: ['packages/field/assembly', 'scripts/compile-kernels.mjs', 'package-lock.json'],
  output: 'packages/field/src/simd/binaries.generated.ts',
  command: 'node scripts/compile-kernels.mjs',
});

const { workspaces } = readJson('package.json');
for (const folder of workspaces) {
  const own = ['src', 'package.json', 'tsup.config.ts'].map((name) => join(folder, name));
  step(`building ${folder}`, {
    inputs: [...own, 'scripts/package-build.mjs', 'package-lock.json'],
    output: join(folder, process.env.RS_SKIP_TYPES ? 'dist/index.js' : 'dist/index.d.ts'),
    command: 'node ../../node_modules/tsup/dist/cli-default.js',
    cwd: folder,
  });
}

step('assembling the root package', {
  inputs: [...workspaces.map((folder) => join(folder, 'dist')), 'scripts/assemble.mjs'],
  output: 'dist/rs-lab.js',
  command: 'node scripts/assemble.mjs',
});
