/** `rs-lab recover` */
import { codeFromSpec, leastAgreements, listRecover } from '@rs/decoders';
import { parseSets, type SetOptions } from '../input/words/sets.js';
import { counted } from '../report/quantities.js';
import { codewordCount, describeCodeword } from './describe.js';
import { print, printJson, readCode, readFlagOrFile } from './streams.js';

interface RecoverFlags extends Pick<SetOptions, 'header' | 'index'> {
  readonly code: string;
  readonly sets?: string;
  readonly agreements?: number;
  readonly maxWork?: number;
  readonly maxMemory?: number;
  readonly input: SetOptions['format'];
  readonly output: 'decimal' | 'hex';
  readonly json?: boolean;
}

/** The estimated work, about a second, that the default number of agreements may take. */
const USUAL_WORK = 1e9;

export async function recover(file: string | undefined, flags: RecoverFlags): Promise<void> {
  const { maxWork, maxMemory, header, index } = flags;
  const code = codeFromSpec(await readCode(flags.code));
  const { name, field, n, k } = code;
  if (code.width > 1)
    throw new RangeError(`list recovery takes sets of single symbols, so it does not apply to ${name}`);
  const { bytes, source } = await readFlagOrFile(file, ['--sets', flags.sets]);
  const sets = parseSets(bytes, { field, length: n, format: flags.input, header, index, source });
  const agreements =
    flags.agreements ?? Math.min(n, leastAgreements(code, sets, { maxWork: maxWork ?? USUAL_WORK, maxMemory }));
  const candidates = listRecover(code, sets, { agreements, maxWork, maxMemory });
  if (flags.json) return printJson({ code: { name, n, k }, agreements, candidates });

  print(`${name}: ${codewordCount(candidates)} in at least ${agreements} of the ${n} sets`);
  for (const candidate of candidates) {
    const missed = candidate.missedPositions.length ? `, misses at ${candidate.missedPositions.join(' ')}` : '';
    print(describeCodeword(field, `${counted(candidate.agreements, 'agreement')}${missed}`, candidate, flags.output));
  }
}
