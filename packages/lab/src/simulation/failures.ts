/** The words that a run failed on, as files for `rs-lab decode`. */
import { join } from 'node:path';
import type { DecoderSetting } from '../experiment/experiment.js';
import { formatWord } from '../input/symbols.js';
import type { Results } from '../records/results.js';
import { Setup } from '../simulation/setup.js';
import { formatJson, writeAtomically } from '../storage/atomic.js';
import { flagFor, shellCommand } from '../storage/shell.js';

function decoderFlags(setting: DecoderSetting): (string | number)[] {
  return Object.entries(setting).flatMap(([key, value]) => {
    const flag = flagFor(key);
    return key === 'label' || value === false || value === undefined ? [] : value === true ? [flag] : [flag, value];
  });
}

/**
 * Writes the failing trials of each point to a file in `directory`, beside the code's spec. Each file starts with
 * the command that decodes it. Returns their paths.
 */
export function saveFailures(results: Results, directory: string): string[] {
  const { experiment, points } = results;
  const setup = new Setup(experiment);
  const { field } = setup.code;
  writeAtomically(join(directory, 'code.json'), formatJson(experiment.code));
  return points
    .filter(({ frameErrors }) => frameErrors > 0)
    .map(({ decoder, noise, failingTrials }) => {
      const name = `decoder-${decoder}-noise-${noise}.txt`;
      const { soft, parameters } = setup.receivers[decoder];
      const setting = experiment.decoders[decoder];
      const flags = decoderFlags(soft ? { ...setting, radius: undefined, listSize: parameters.listSize } : setting);
      const lines = [
        `# ${shellCommand(['rs-lab', 'decode', '--code', 'code.json', ...flags, '--input', soft ? 'llr' : 'decimal', name])}`,
      ];
      for (const trial of failingTrials) {
        const { codeword, received } = setup.transmit(experiment.channel.noise.indexOf(noise), trial);
        const word = soft ? received.logLikelihoodRatios!.join(' ') : formatWord(field, received);
        lines.push('', `# trial ${trial}, sent ${formatWord(field, { word: codeword })}`, word);
      }
      writeAtomically(join(directory, name), `${lines.join('\n')}\n`);
      return join(directory, name);
    });
}
