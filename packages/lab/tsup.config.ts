import { rmSync } from 'node:fs';
import { packageBuild } from '../../scripts/package-build.mjs';

// Two builds share dist/, so neither may clean it while the other writes.
rmSync('dist', { recursive: true, force: true });
const shared = { platform: 'node', clean: false, shims: true, removeNodeProtocol: false };

export default [
  packageBuild({ ...shared, entry: ['src/index.ts'] }),
  packageBuild({ ...shared, entry: ['src/cli.ts', 'src/worker.ts'], format: ['esm'], dts: false }),
];
