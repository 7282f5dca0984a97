/** The words that a run failed on, as files for `rs-lab decode`. */
import { join } from 'node:path';
import { symbolsAt } from '@rs/decoders/internal';
import { type DecoderSetting, isModule } from '../experiment/decoder.js';
import { within } from '../input/messages.js';
import { formatWord } from '../input/symbols.js';
import { type ModuleOptions, requireModules } from '../modules/loading.js';
import { radiiOf, type Results } from '../records/results.js';
import { formatJson, writeAtomically } from '../storage/atomic.js';
import { flagFor, shellCommand } from '../storage/shell.js';
import { isSoft } from './outcome.js';
import { Setup } from './setup.js';

function decoderFlags(setting: DecoderSetting): (string | number)[] {
  return Object.entries(setting).flatMap(([key, value]) => {
    const flag = flagFor(key);
    return key === 'label' || value === false || value === undefined ? [] : value === true ? [flag] : [flag, value];
  });
}

/**
 * Writes the failing trials of each point to a file in `directory`, beside the code's spec. Each file starts with
 * the command that decodes it. Returns their paths. Of the modules, only a channel's is run.
 */
export function saveFailures(results: Results, directory: string, options: ModuleOptions = {}): string[] {
  const { experiment, points } = results;
  const setup = new Setup(experiment, requireModules([experiment.channel].filter(isModule), options));
  setup.keepRadii(radiiOf(results)).keepTilts(results.tilts).check();
  const { field, width } = setup.code;
  writeAtomically(join(directory, 'code.json'), formatJson(experiment.code));
  return points
    .filter(({ frameErrors }) => frameErrors > 0)
    .map(({ decoder, noise, failingTrials }) => {
      const name = `decoder-${decoder}-noise-${noise}.txt`;
      const level = experiment.channel.noise.indexOf(noise);
      const sent = failingTrials.map((trial) =>
        within(`trial ${trial} at noise ${noise}`, () => setup.transmit(level, trial, decoder)),
      );
      const { label, parameters, options } = setup.receivers[decoder];
      const soft = setup.receivers[decoder].soft && sent.every(({ received }) => isSoft(received));
      const setting = options ?? experiment.decoders[decoder];
      const flags = decoderFlags(soft ? { ...setting, radius: undefined, listSize: parameters.listSize } : setting);
      const input = !soft ? 'decimal' : sent[0].received.reliabilities ? 'reliabilities' : 'llr';
      const command = ['rs-lab', 'decode', '--code', 'code.json', ...flags, '--input', input, name];
      const lines = [
        isModule(setting)
          ? `# The words that ${label} failed on; rs-lab replay runs it on one again.`
          : `# ${shellCommand(command)}`,
      ];
      sent.forEach(({ codeword, received }, i) => {
        const word = soft
          ? (received.reliabilities ?? [received.logLikelihoodRatios!]).map((row) => row.join(' ')).join('\n')
          : formatWord(field, { word: received.word, erasures: symbolsAt(received.erasures, width) });
        lines.push('', `# trial ${failingTrials[i]}, sent ${formatWord(field, { word: codeword })}`, word);
      });
      writeAtomically(join(directory, name), `${lines.join('\n')}\n`);
      return join(directory, name);
    });
}
