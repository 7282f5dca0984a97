// Compiled against the installed declarations, under each way of resolving modules.
import { type Candidate, createDecoder, reedSolomonCode } from '@rs/decoders';
import { GF, goldilocks } from '@rs/field';
import { load } from '@rs/field/kernel';
import { type ChannelModule, type DecoderModule, type Results, simulate } from '@rs/lab';
import { seriesRoots } from '@rs/series-roots';
import type { Bivariate } from '@rs/series-roots/kernel';

const code = reedSolomonCode(GF(16), { n: 15, k: 3 });
export const list: Candidate<number>[] = createDecoder(code, { radius: 8 }).decode(new Uint8Array(15));
export const prefix: bigint[] = seriesRoots(goldilocks, [[1n], [1n]], 2)[0].prefix;
export const length: number = GF(7).withKernel((K) => load(K, [1, 2]).length);
export const rows = (Q: Bivariate): number => Q.rows;
export const results: Promise<Results> = simulate({ code: code.spec, channel: { type: 'errors', noise: [1] } });
export const decoder: DecoderModule<{ keep: boolean }> = (code, { keep }) => ({
  decode: (word, { erasures }) => (keep ? [word] : createDecoder(code).decode(word, { erasures })),
});
export const channel: ChannelModule = () => ({
  transmit: (codeword, noise, random) => ({ word: codeword.map((bit) => (random() < noise ? bit ^ 1 : bit)) }),
});

// @ts-expect-error The elements of this field are bigints.
goldilocks.add(1, 2);
// @ts-expect-error There is no such algorithm.
createDecoder(code, { algorithm: 'guess' });
