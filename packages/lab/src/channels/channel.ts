/** From a channel's description to the channel. */
import type { Code } from '@rs/decoders';
import { positionNoun } from '../width.js';
import { awgnChannel } from './awgn.js';
import { burstChannel } from './burst.js';
import { errorsChannel, symmetricChannel } from './discrete.js';
import { qamChannel } from './qam.js';
import type { BuiltInChannel, Channel } from './types.js';
import { worstCaseChannel } from './worst-case.js';
import { chainSettings, gilbertElliottChannel } from './gilbert-elliott.js';

/** Throws a RangeError if the channel does not suit the code. */
export function createChannel(code: Code, spec: BuiltInChannel, noise: number): Channel {
  switch (spec.type) {
    case 'errors':
      return errorsChannel(code, noise, spec.erasures ?? 0);
    case 'symmetric':
      return symmetricChannel(code, noise);
    case 'burst':
      return burstChannel(code, noise, spec.bursts ?? 1, spec.unit ?? 'symbol');
    case 'gilbert-elliott':
      return gilbertElliottChannel(code, noise, spec);
    case 'awgn':
      return spec.modulation && spec.modulation !== 'bpsk'
        ? qamChannel(code, spec.modulation, noise)
        : awgnChannel(code, noise);
    case 'worst-case':
      return worstCaseChannel(code, noise, spec.codewords ?? 2);
  }
}

/** The channel in words, and what its noise levels measure. */
export function describeBuiltIn(spec: BuiltInChannel, width?: number): { name: string; noise: string } {
  switch (spec.type) {
    case 'errors':
      return { name: `random errors${spec.erasures ? ` and ${spec.erasures} erasures` : ''}`, noise: 'errors' };
    case 'symmetric':
      return { name: 'symmetric channel', noise: `${positionNoun(width)} error probability` };
    case 'burst':
      return {
        name: (spec.bursts ?? 1) > 1 ? `${spec.bursts} bursts` : 'one burst',
        noise: `burst length (${spec.unit ?? 'symbol'}s)`,
      };
    case 'gilbert-elliott': {
      const { burstLength, unit } = chainSettings(spec);
      const given = (['good', 'bad'] as const).map((key) => (spec[key] === undefined ? '' : `, ${key} ${spec[key]}`));
      return {
        name: `Gilbert-Elliott bursts of ${burstLength}${given.join('')}`,
        noise: `${unit === 'position' ? positionNoun(width) : unit} error probability`,
      };
    }
    case 'awgn':
      return {
        name: `${spec.modulation?.replace(/qam(.*)/, '$1-QAM').toUpperCase() ?? 'BPSK'} over AWGN`,
        noise: 'Eb/N0 (dB)',
      };
    case 'worst-case':
      return { name: `words between ${spec.codewords ?? 2} codewords`, noise: 'errors' };
  }
}
