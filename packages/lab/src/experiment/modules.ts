/**
 * The modules of an experiment. In memory their paths start from the working folder, and in a file from that file's
 * folder, so a project can be moved or sent whole. An absolute path stays as it is.
 */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Modules } from '../modules/loading.js';
import type { ModuleReference } from '../modules/reference.js';
import { isModule } from './decoder.js';
import type { Experiment } from './experiment.js';

export function modulesIn({ decoders, channel }: Experiment): ModuleReference[] {
  return [...decoders, channel].filter(isModule);
}

/** The experiment with some keys of each module replaced. */
function withModules(
  experiment: Experiment,
  change: (reference: ModuleReference) => Partial<ModuleReference>,
): Experiment {
  const changed = <T extends object>(setting: T): T =>
    isModule(setting) ? { ...setting, ...change(setting) } : setting;
  return { ...experiment, decoders: experiment.decoders.map(changed), channel: changed(experiment.channel) };
}

/** With the hash of each module that has been loaded. */
export function withHashes(experiment: Experiment, modules: Modules): Experiment {
  return withModules(experiment, ({ module }) => (modules.has(module) ? { sha256: modules.get(module)!.sha256 } : {}));
}

/** Links are followed, since `..` leaves the real folder. The folder need not exist yet. */
function realFolder(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realFolder(dirname(path)), basename(path));
}

/** A path that starts from one folder, as it is written from another. */
export function movedPath(path: string, from: string, to: string): string {
  if (isAbsolute(path) || from === to) return path;
  const moved = relative(realFolder(to), resolve(realFolder(from), path)).replaceAll(sep, '/');
  return isAbsolute(moved) || moved.startsWith('../') ? moved : `./${moved}`;
}

/** An experiment as a file in `folder` holds it. */
export function storedIn(folder: string, experiment: Experiment): Experiment {
  return withModules(experiment, ({ module }) => ({ module: movedPath(module, '.', folder) }));
}

/** The reverse of `storedIn`. */
export function readFrom(folder: string, experiment: Experiment): Experiment {
  return withModules(experiment, ({ module }) => ({ module: movedPath(module, folder, '.') }));
}
