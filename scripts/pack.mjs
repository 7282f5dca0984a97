// Packs each package into a tarball, in out/tarballs or the folder given. npm would not create that folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : resolve(root, 'out/tarballs');
mkdirSync(folder, { recursive: true });

const env = { ...process.env, npm_config_pack_destination: folder, RS_SKIP_TYPES: '' };
const { status } = spawnSync('npm pack --workspaces --loglevel=warn', {
  cwd: root,
  env,
  shell: true,
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);
console.log(`These are in ${folder}.`);
