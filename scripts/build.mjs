// Brings a checkout up to date: installs, compiles the kernels and bundles each package, skipping
// every step whose inputs are unchanged. It imports only Node.js, so it runs on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const STAMPS = '.cache/build';

function fingerprint(paths, salt) {
  const hash = createHash('sha256').update(salt);
  const visit = (path) => {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) visit(join(path, name));
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

/** Runs `command` unless `output` exists and was made from these inputs. */
function step(name, { inputs, output, command, cwd = '.', salt = '' }) {
  const stamp = join(STAMPS, name.replace(/\W+/g, '-'));
  const current = fingerprint(inputs, salt);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`${name} ...`);
  rmSync(stamp, { force: true });
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, current);
}

step('installing', {
  inputs: ['package-lock.json'],
  output: 'node_modules/tsup',
  command: 'npm ci --include=dev --ignore-scripts --no-audit --no-fund',
});
step('compiling the kernels', {
  inputs: ['packages/field/assembly', 'scripts/compile-kernels.mjs', 'package-lock.json'],
  output: 'packages/field/src/simd/binaries.generated.ts',
  command: 'node scripts/compile-kernels.mjs',
});
for (const folder of JSON.parse(readFileSync('package.json', 'utf8')).workspaces) {
  const own = ['src', 'package.json', 'tsup.config.ts'].map((name) => join(folder, name));
  step(`building ${folder}`, {
    inputs: [...own, 'scripts/package-build.mjs', 'package-lock.json'],
    output: join(folder, 'dist'),
    command: 'node ../../node_modules/tsup/dist/cli-default.js',
    cwd: folder,
    salt: process.env.RS_SKIP_TYPES ?? '',
  });
}
