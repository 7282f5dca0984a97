/** `rs-lab code` */
import {
  algorithmsFor,
  type Code,
  codeFromSpec,
  generatorMatrix,
  parityCheckMatrix,
  weightDistribution,
} from '@rs/decoders';
import type { Integer } from '@rs/field';
import { LIMITS, pastLimit } from '../input/limits.js';
import { formatMatrix } from '../input/words/matrix.js';
import { tableAsText } from '../report/table.js';
import { type CodeParameters, describeCode, parametersOf } from './describe.js';
import { interruptible } from './interruptible.js';
import { print, printJson, readCode } from './streams.js';

interface CodeFlags {
  readonly code?: string;
  readonly generator?: boolean;
  readonly parityCheck?: boolean;
  readonly weights?: boolean;
  readonly json?: boolean;
}

/** What `--json` prints. */
interface Answer extends CodeParameters, Pick<Code, 'width' | 'spec'> {
  readonly algorithms: readonly string[];
  readonly generator?: Integer[][];
  readonly parityCheck?: Integer[][];
  readonly weights?: string[];
}

function answer(code: Code, flags: CodeFlags): Answer {
  const { n, k, width, spec } = code;
  const entries = n * width * ((flags.generator ? k : 0) + (flags.parityCheck ? n * width - k : 0));
  if (entries > LIMITS.printedEntries)
    throw pastLimit(`the number of matrix entries to print, ${entries},`, LIMITS.printedEntries);
  // The weights come first, since they may be refused.
  const weights = flags.weights ? weightDistribution(code).map(String) : undefined;
  return {
    ...parametersOf(code),
    width,
    algorithms: algorithmsFor(code),
    spec,
    generator: flags.generator ? generatorMatrix(code) : undefined,
    parityCheck: flags.parityCheck ? parityCheckMatrix(code) : undefined,
    weights,
  };
}

export async function code(argument: string | undefined, flags: CodeFlags): Promise<void> {
  const [given, twice] = [argument, flags.code].filter((text) => text !== undefined);
  if (given === undefined) throw new Error('give a code, as in rs-lab code rs:255,223');
  if (twice !== undefined) throw new Error('give the code as an argument or with --code, not both');
  const spec = await readCode(given);
  const [{ field }, found] = interruptible(
    () => 'nothing was printed',
    () => {
      const built = codeFromSpec(spec);
      return [built, answer(built, flags)] as const;
    },
  );
  if (flags.json) return printJson(found);

  const { width, algorithms, generator, parityCheck, weights } = found;
  const rows = weights?.flatMap((count, weight) => (count === '0' ? [] : [[weight, count]]));
  const facts = [
    describeCode(found),
    ...(width > 1 ? [`width: ${width} symbols in a position`] : []),
    `algorithms: ${algorithms.join(', ')}`,
    ...(rows ? [tableAsText({ head: ['weight', 'codewords'], rows })] : []),
  ].join('\n');
  // Beside a matrix all else is a comment, so that the output is a matrix file.
  print(generator || parityCheck ? facts.replace(/^/gm, '# ') : facts);
  if (generator) print(formatMatrix(field, 'generator', generator));
  if (parityCheck) print(formatMatrix(field, 'parity-check', parityCheck));
}
