/** The commands that run experiments and present their results. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { CODE, example, JSON_FLAG, number, OVERWRITE, positive, repeated, whole, withDecoder } from './flags.js';

function rate(text: string): number {
  const value = number(text);
  if (value >= 1e-300 && value < 1) return value;
  throw new InvalidArgumentError('It must be from 1e-300 to below 1, as in 1e-15.');
}

const SAVE_FAILURES = ['--save-failures', 'write failing words to failures/ in the folder, for rs-lab decode'] as const;
const LOWEST_RATE = [
  '--lowest-rate <rate>',
  'the foot of the figures of error rates, as in 1e-15 (default: that of the curves)',
  rate,
] as const;
const extend = (): Option =>
  new Option('--extend', "keep the folder's counts, and add more trials, frame errors, levels or decoders").conflicts(
    'overwrite',
  );

function withExperiment(command: Command): Command {
  command
    .option(...CODE)
    .option(
      '-d, --decoder <decoder>',
      'repeatable: unique  wu:34,label=Wu  guruswami-sudan:30,s=1,l=2,allow-incomplete  ./chase.mjs,flips=4',
      repeated,
    )
    .option('--label <text>', 'repeatable: names for the decoders in tables and figures, in their order', repeated)
    .option(
      '--channel <type>',
      'errors (the default), symmetric, burst, gilbert-elliott, awgn, worst-case, or a module: ./fading.mjs',
    )
    .option('-n, --noise <levels>', 'errors, probabilities, burst lengths or Eb/N0 in dB: 31,32  31:35  5:0.25:6')
    .option('--erasures <count>', 'errors channel: also erase this many positions', whole)
    .option('--bursts <count>', 'burst channel: the number of bursts', positive)
    .option('--burst-length <mean>', 'gilbert-elliott channel: the mean stay in the bad state (default: 10)', number)
    .option('--good <p>', 'gilbert-elliott channel: the error probability in the good state (default: 0)', number)
    .option('--bad <p>', 'gilbert-elliott channel: the same in the bad state (default: 0.5)', number)
    .option('--unit <unit>', 'burst and gilbert-elliott channels: count by symbol, bit or position')
    .option('--codewords <count>', 'worst-case channel: the number of codewords around the word', positive)
    .option('--modulation <name>', 'awgn channel: bpsk (the default), qam16, qam64 or qam256')
    .option('--seed <text>', 'the seed of all randomness (default: 1)')
    .option('--sampling <method>', 'plain (the default), or importance, for very low rates on awgn and symmetric')
    .option(
      '--max-trials <n>',
      'stop a point after n trials; 0 for the exact rates alone (default: 1000, or 1e6 with --min-frame-errors)',
      whole,
    )
    .option(
      '--min-frame-errors <n>',
      'stop a point at its nth frame error, or at n effective ones if they are weighted',
      positive,
    )
    .option('--title <text>', 'a heading for the report')
    .option('--allow-modules', "run the experiment's own decoders and channel, which are code with all of your rights");
  return withDecoder(command);
}

const EXPERIMENT = [
  '[experiment]',
  'an experiment or results file, the folder of a run, or - for standard input; flags override it',
] as const;

export function addRunCommands(program: Command): void {
  const experiments = (): Promise<typeof import('../experiments.js')> => import('../experiments.js');

  withExperiment(program.command('simulate').argument(...EXPERIMENT))
    .description('measure error rates of decoders on a channel')
    .option('-o, --out <folder>', 'write results, figures and checkpoints here; the same command resumes')
    .option('--workers <n>', 'the number of threads (default: one for each core)', positive)
    .option('--shard <i/n>', 'run only part i of n, for rs-lab merge')
    .option('--checkpoint-seconds <s>', 'the time between checkpoints (default: 5)', number)
    .option(...LOWEST_RATE)
    .option(...SAVE_FAILURES)
    .addOption(extend())
    .option(...OVERWRITE)
    .option(...JSON_FLAG)
    .addHelpText(
      ...example(
        'rs-lab simulate experiment.json --out results',
        'rs-lab simulate -c rs:63,31 -d unique -d wu:18 --noise 15:19 --max-trials 200',
        'rs-lab simulate -c rs:255,239 -d gmd --channel awgn -n 6:0.5:8.5 --sampling importance --out deep',
        'rs-lab simulate results --extend --max-trials 1e5',
      ),
    )
    .action(async (file, flags) => (await experiments()).simulateCommand(file, flags));

  withExperiment(program.command('replay').argument(...EXPERIMENT))
    .description('run one trial of an experiment again')
    .requiredOption('-t, --trial <n>', 'the trial, from 0, at the level that --noise gives', whole)
    .option(...JSON_FLAG)
    .addHelpText(...example('rs-lab replay results/results.json --noise 34 --trial 17'))
    .action(async (file, flags) => (await import('../replay.js')).replay(file, flags));

  withExperiment(program.command('submit').argument(...EXPERIMENT))
    .description('run an experiment as a Slurm job array')
    .option('-o, --out <folder>', 'a folder that all nodes share; the same command resubmits what is unfinished')
    .requiredOption('--tasks <n>', 'the number of array tasks', positive)
    .option('--workers <n>', 'the cores for each task (default: 1)', positive)
    .option(
      '--sbatch <option>',
      'repeatable: an option for sbatch, as in --sbatch=--time=2:00:00 or --sbatch=--array=%50',
      repeated,
    )
    .option('--wait', 'wait for the jobs, and print the results')
    .addOption(new Option('--dry-run', 'write the job scripts and print the sbatch commands').conflicts('wait'))
    .addOption(extend())
    .option(...OVERWRITE)
    .option(...JSON_FLAG)
    .addHelpText(...example('rs-lab submit experiment.json --out results --tasks 64 --sbatch=--partition=long'))
    .action(async (file, flags) => (await experiments()).submitCommand(file, flags));

  program
    .command('merge')
    .description('join the shards of a run into its results')
    .argument('<paths...>', 'shard files, or folders of them')
    .option('-o, --out <folder>', 'write the results here (default: the folder, if just one is given)')
    .option(...LOWEST_RATE)
    .option(...SAVE_FAILURES)
    .option('--overwrite', "replace another experiment's results")
    .option(...JSON_FLAG)
    .action(async (paths, flags) => (await import('../results.js')).mergeCommand(paths, flags));

  program
    .command('report')
    .description('print and draw runs, finished or not, in the same tables and figures')
    .argument('<runs...>', 'the folders of runs, or their results.json')
    .option('-o, --out <folder>', 'write here (default: the folder of the run, if just one is given)')
    .option('--reference <file>', 'repeatable: a CSV file of noise levels and error rates to draw as well', repeated)
    .option(
      '--label <text>',
      "repeatable: names for the curves in order, each run's decoders and then the references",
      repeated,
    )
    .option('--title <text>', 'a heading for the report and its figures')
    .option(...LOWEST_RATE)
    .option(...SAVE_FAILURES)
    .option('--overwrite', "replace another experiment's results or report")
    .option(...JSON_FLAG)
    .addHelpText(
      ...example('rs-lab report results', 'rs-lab report rs bch hermitian --reference paper.csv --out figure'),
    )
    .action(async (paths, flags) => (await import('../results.js')).reportCommand(paths, flags));
}
