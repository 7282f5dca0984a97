/** Making a folder ready for the jobs of a sharded run. */
import { join } from 'node:path';
import { areSame } from '../experiment/differences.js';
import { modulesIn, storedIn } from '../experiment/modules.js';
import { scriptPath } from '../installation.js';
import { isFinished } from '../records/checkpoint.js';
import { stoppedTooSoon } from '../records/stops.js';
import { checkpointFrom, settleShards } from '../simulation/resumption.js';
import type { Setup } from '../simulation/setup.js';
import { formatJson, writeAtomically } from '../storage/atomic.js';
import { filesIn, remove, workFiles } from '../storage/folder-files.js';
import { type FolderOptions, RunFolder } from '../storage/run-folder.js';
import type { SetAside } from '../storage/set-aside.js';
import { shellCommand } from '../storage/shell.js';

export interface Prepared {
  /** Those that are unfinished. */
  readonly shards: number[];
  /** The paths of the scripts. A task runs the shard of its index plus its argument. */
  readonly task: string;
  readonly merge: string;
  /** Gives up the claim on the folder, unless a task has already counted something. */
  withdraw(): void;
}

/** The scripts and logs of a submission. */
const slurmFiles = (directory: string): string[] =>
  filesIn(join(directory, 'slurm'), /^(?:experiment\.json|(?:task|merge)\.sh|(?:task-[\d+]+|merge)\.log)$/);

function writeScripts({ experiment }: Setup, directory: string, count: number, extend: boolean): [string, string] {
  const scripts = join(directory, 'slurm');
  const script = (name: string, line: string): string => {
    const path = join(scripts, name);
    writeAtomically(path, `#!/bin/sh\nexec ${shellCommand([process.execPath, scriptPath('cli')])} ${line}\n`);
    return path;
  };
  // It holds the modules' hashes, so a task refuses one that was edited while the job waited.
  writeAtomically(join(scripts, 'experiment.json'), formatJson(storedIn(scripts, experiment)));
  const flags = `${modulesIn(experiment).length > 0 ? ' --allow-modules' : ''}${extend ? ' --extend' : ''}`;
  const shard = `"$((SLURM_ARRAY_TASK_ID + \${1:-0}))/${count}"`;
  return [
    script(
      'task.sh',
      `simulate slurm/experiment.json${flags} --out . --shard ${shard} --workers "\${SLURM_CPUS_PER_TASK:-1}"`,
    ),
    script('merge.sh', 'merge .'),
  ];
}

/** Removes what a submission has written, and brings back the run that it was to replace. */
export function reinstate(directory: string, replaced: SetAside): void {
  remove([...workFiles(directory), ...slurmFiles(directory)]);
  replaced.restore();
}

type Options = FolderOptions & { readonly dryRun?: boolean };

/** A run that is overwritten goes to `replaced`, or stays if this throws. A dry run changes no file but the scripts. */
export function prepare(
  setup: Setup,
  directory: string,
  count: number,
  options: Options,
  replaced: SetAside,
): Prepared {
  const { overwrite, extend, dryRun } = options;
  const old: string[] = [];
  const isExtension = new RunFolder(directory, setup.experiment).claim(
    { overwrite, extend },
    (paths) => void old.push(...paths),
  );
  if (!overwrite) return prepareShards(setup, directory, count, isExtension, dryRun);
  if (dryRun) {
    const [task, merge] = writeScripts(setup, directory, count, false);
    return { shards: allShards(count), task, merge, withdraw: () => {} };
  }
  replaced.add([...old, ...slurmFiles(directory)]);
  try {
    return prepareShards(setup, directory, count, false);
  } catch (error) {
    reinstate(directory, replaced);
    throw error;
  }
}

const allShards = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

function prepareShards(setup: Setup, directory: string, count: number, isExtension: boolean, dryRun = false): Prepared {
  const { experiment } = setup;
  const first = { index: 1, count };
  const folder = new RunFolder(directory, experiment, first);
  folder.claim({ extend: isExtension });
  settleShards(folder, !dryRun);
  const checkpoint = checkpointFrom(folder, setup, first);

  const begun = allShards(count)
    .flatMap((index) => folder.ownWork({ index, count }) ?? [])
    .filter((work) => areSame(work.experiment, experiment));
  const finished = new Set(begun.filter(isFinished).map(({ shard }) => shard.index));
  for (const { shard } of stoppedTooSoon(begun)) finished.delete(shard.index);
  const shards = allShards(count).filter((index) => !finished.has(index));
  const [task, merge] = writeScripts(setup, directory, count, isExtension);
  // An empty shard file claims the folder while the job waits in the queue.
  const claims = !dryRun && !folder.ownWork(first);
  if (claims) folder.save(checkpoint);
  const withdraw = (): void => {
    const isEmpty = folder.ownWork(first)?.levels.every(({ points }) => points.every(({ segments }) => !segments[0]));
    if (claims && isEmpty) remove([folder.checkpointPath()]);
  };
  return { shards, task, merge, withdraw };
}
