/** The commands that study radii and list sizes. */
import { type Command, Option } from 'commander';
import { SERIES_EXAMPLES } from '../../codes/catalogue.js';
import {
  CODE,
  example,
  JSON_FLAG,
  OVERWRITE,
  positive,
  whole,
  withInputFormats,
  withLimits,
  WORD_FORMATS,
} from './flags.js';

export function addStudyCommands(program: Command): void {
  const radius = program
    .command('radius')
    .description('tabulate the parameters and cost of each radius, or radius against rate')
    .option(...CODE)
    .addOption(
      new Option('--family <family>', `all rates at one length: ${SERIES_EXAMPLES.join('  ')}`).conflicts([
        'code',
        'erasures',
        'step',
      ]),
    )
    .option('--erasures <count>', 'for words with this many erasures', whole)
    .option('--step <n>', 'list every nth radius', positive);
  withLimits(radius)
    .option('-o, --out <folder>', 'write radius.json, .csv, .svg and .html here')
    .option(...OVERWRITE)
    .option(...JSON_FLAG)
    .addHelpText(...example('rs-lab radius --code rs:255,128', 'rs-lab radius --family hermitian:4 --out radii'))
    .action(async (flags) => (await import('../radius.js')).radius(flags));

  const reach = program
    .command('reach')
    .description('measure how many random errors decoders correct, against the rate')
    .argument('<curves...>', 'each an algorithm on a family: wu@rs:255  linear-algebraic@folded:255,32')
    .option('--rates <rates>', 'the code of each family that is nearest to each of these (default: 0.1:0.1:0.9)')
    .option('--trials <n>', 'the words at each point (default: 20)', positive)
    .option('--seed <text>', 'the seed of all randomness (default: 1)');
  withLimits(reach)
    .option('-o, --out <folder>', 'write reach.json, .csv, .svg and .html here')
    .option(...OVERWRITE)
    .option(...JSON_FLAG)
    .addHelpText(...example('rs-lab reach unique@rs:63 auto@rs:63 power@interleaved:4,rs:63 --out reach'))
    .action(async (curves, flags) => (await import('../reach.js')).reach(curves, flags));

  const lists = program
    .command('lists')
    .description('measure list sizes from half the distance, through the Johnson bound, towards capacity')
    .requiredOption(...CODE)
    .option('-r, --radius <errors>', 'the last radius (default: capacity, or what takes about 0.1 s a word)', whole)
    .option('--trials <n>', 'the words of each kind at each radius (default: 100)', whole)
    .option('--worst', 'also search for the word with the longest list')
    .option('--budget <n>', 'with --worst: the effort of the search, in words for each radius (default: 200)', positive)
    .option('--words <file>', 'also give the list sizes of these words, or of those on standard input for -')
    .option('--seed <text>', 'the seed of all randomness (default: 1)');
  withLimits(withInputFormats(lists, WORD_FORMATS))
    .option('-o, --out <folder>', 'write lists.json, .csv, .svg and .html here')
    .option(...OVERWRITE)
    .option(...JSON_FLAG)
    .addHelpText(
      ...example(
        'rs-lab lists --code rs:15,5 --worst --out lists',
        'rs-lab lists --code rs:15,5 --words words.txt --trials 0',
      ),
    )
    .action(async (flags) => (await import('../lists.js')).lists(flags));
}
