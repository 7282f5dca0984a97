/** `rs-lab replay` */
import { differences, symbolsAt } from '@rs/decoders/internal';
import { softLabel, traitsOf } from '../algorithms.js';
import type { Received } from '../channels/types.js';
import { isModule } from '../experiment/decoder.js';
import { within } from '../input/messages.js';
import { parseNumber } from '../input/numbers.js';
import { formatWord } from '../input/symbols.js';
import type { ModuleOptions } from '../modules/loading.js';
import { counted, formatRate } from '../report/quantities.js';
import { isSoft, sameWord } from '../simulation/outcome.js';
import { replayOn } from '../simulation/replay.js';
import { keepOrigin } from '../simulation/resumption.js';
import { Setup } from '../simulation/setup.js';
import { describeCandidate, describeDecoder } from './describe.js';
import { type ExperimentFlags, readExperiment } from './experiment-flags.js';
import { print, printJson } from './streams.js';

interface ReplayFlags extends ExperimentFlags, ModuleOptions {
  readonly trial: number;
  readonly json?: boolean;
}

/** How many candidates are printed of a decoder that lists all that it has tried. */
const LIKELIEST = 8;

const asJson = ({ word, erasures, logLikelihoodRatios, reliabilities }: Received): object => ({
  word,
  erasures,
  logLikelihoodRatios: logLikelihoodRatios && [...logLikelihoodRatios],
  reliabilities: reliabilities?.map((row) => [...row]),
});

export async function replay(file: string | undefined, flags: ReplayFlags): Promise<void> {
  // With a file, --noise picks one of its levels, so that a mistyped level is caught.
  const experiment = await readExperiment(file, file === undefined ? flags : { ...flags, noise: undefined });
  const setup = keepOrigin(await Setup.load(experiment, flags), experiment).check();
  const levels = setup.experiment.channel.noise;
  if (flags.noise === undefined && levels.length > 1) throw new Error(`give --noise, one of ${levels.join(', ')}`);
  const noise = flags.noise === undefined ? levels[0] : within('--noise', () => parseNumber(flags.noise!));
  const { message, codeword, received, weighted, lists, undecided } = replayOn(setup, noise, flags.trial);
  const { field, name, width } = setup.code;
  const errorsIn = ({ word, erasures }: Received): number[] => differences(word, codeword, width, erasures);
  if (flags.json) {
    const shown = (own: Received): object => ({ received: asJson(own), errorPositions: errorsIn(own) });
    const words = weighted?.map(({ received: own, weight }) => ({ ...shown(own), weight }));
    return printJson({
      noise,
      trial: flags.trial,
      message,
      codeword,
      ...shown(received),
      weighted: words,
      lists,
      undecided,
    });
  }

  const printReceived = (own: Received): void => {
    const errors = errorsIn(own);
    print(`received  ${formatWord(field, { word: own.word, erasures: symbolsAt(own.erasures, width) })}`);
    print(`${counted(errors.length, 'error')}${errors.length ? ` at ${errors.join(' ')}` : ''}`);
  };
  print(`${name}, trial ${flags.trial} at noise ${noise}\nsent      ${formatWord(field, { word: codeword })}`);
  if (!weighted) printReceived(received);
  lists.forEach((list, d) => {
    const rank = list.findIndex((candidate) => sameWord(candidate.codeword, codeword));
    const miss = undecided?.includes(d) ? 'undecided' : 'missed';
    const outcome = rank === 0 ? 'decoded' : rank < 0 ? miss : `the sent codeword is candidate ${rank + 1}`;
    const { soft, label, parameters } = setup.receivers[d];
    const builtIn =
      soft && isSoft(received) ? softLabel(parameters, experiment.decoders[d]) : describeDecoder(parameters);
    print(`\n${isModule(experiment.decoders[d]) ? label : builtIn}: ${counted(list.length, 'candidate')}, ${outcome}`);
    if (weighted) {
      print(`Its own word, of weight ${formatRate(weighted[d].weight)}:`);
      printReceived(weighted[d].received);
    }
    const shown = traitsOf(parameters.algorithm).input === 'soft' ? list.slice(0, LIKELIEST) : list;
    for (const candidate of shown) print(describeCandidate(field, candidate, 'decimal'));
    if (shown.length < list.length) print(`  and ${list.length - shown.length} more, which --json shows`);
  });
}
