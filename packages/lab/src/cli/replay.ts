/** `rs-lab replay` */
import { differences, symbolsAt } from '@rs/decoders/internal';
import { softLabel } from '../algorithms.js';
import { isModule } from '../experiment/decoder.js';
import { within } from '../input/messages.js';
import { parseNumber } from '../input/numbers.js';
import { formatWord } from '../input/symbols.js';
import type { ModuleOptions } from '../modules/loading.js';
import { counted } from '../report/quantities.js';
import { replayOn } from '../simulation/replay.js';
import { keepOrigin } from '../simulation/resumption.js';
import { Setup } from '../simulation/setup.js';
import { sameWord } from '../simulation/task.js';
import { describeCandidate, describeDecoder } from './describe.js';
import { type ExperimentFlags, readExperiment } from './experiment-flags.js';
import { print, printJson } from './streams.js';

interface ReplayFlags extends ExperimentFlags, ModuleOptions {
  readonly trial: number;
  readonly json?: boolean;
}

export async function replay(file: string | undefined, flags: ReplayFlags): Promise<void> {
  // With a file, --noise picks one of its levels, so that a mistyped level is caught.
  const experiment = await readExperiment(file, file === undefined ? flags : { ...flags, noise: undefined });
  const setup = keepOrigin(await Setup.load(experiment, flags), experiment).check();
  const levels = setup.experiment.channel.noise;
  if (flags.noise === undefined && levels.length > 1) throw new Error(`give --noise, one of ${levels.join(', ')}`);
  const noise = flags.noise === undefined ? levels[0] : within('--noise', () => parseNumber(flags.noise!));
  const { message, codeword, received, lists, undecided } = replayOn(setup, noise, flags.trial);
  const { word, erasures, logLikelihoodRatios: ratios, reliabilities } = received;
  const { field, name, width } = setup.code;
  const errorPositions = differences(word, codeword, width, erasures);
  if (flags.json) {
    const plain = {
      word,
      erasures,
      logLikelihoodRatios: ratios && [...ratios],
      reliabilities: reliabilities?.map((row) => [...row]),
    };
    return printJson({
      noise,
      trial: flags.trial,
      message,
      codeword,
      received: plain,
      errorPositions,
      lists,
      undecided,
    });
  }

  print(`${name}, trial ${flags.trial} at noise ${noise}`);
  print(
    `sent      ${formatWord(field, { word: codeword })}\nreceived  ${formatWord(field, { word, erasures: symbolsAt(erasures, width) })}`,
  );
  print(`${counted(errorPositions.length, 'error')}${errorPositions.length ? ` at ${errorPositions.join(' ')}` : ''}`);
  lists.forEach((list, d) => {
    const rank = list.findIndex((candidate) => sameWord(candidate.codeword, codeword));
    const miss = undecided?.includes(d) ? 'undecided' : 'missed';
    const outcome = rank === 0 ? 'decoded' : rank < 0 ? miss : `the sent codeword is candidate ${rank + 1}`;
    const { soft, label, parameters } = setup.receivers[d];
    const builtIn = soft && ratios ? softLabel(parameters, experiment.decoders[d]) : describeDecoder(parameters);
    print(`\n${isModule(experiment.decoders[d]) ? label : builtIn}: ${counted(list.length, 'candidate')}, ${outcome}`);
    for (const candidate of list) print(describeCandidate(field, candidate, 'decimal'));
  });
}
