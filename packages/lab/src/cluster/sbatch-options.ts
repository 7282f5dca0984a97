/** The user's options for `sbatch`, less those that would undo the lab's own. */
import { quoted } from '../input/messages.js';
import { warn } from '../input/warnings.js';

export interface SbatchOptions {
  /** What goes to every call of `sbatch`. */
  readonly words: string[];
  /** The most tasks that run at once. */
  readonly throttle?: number;
  /** The value of `--clusters`: a name, several with commas, or `all`. It is not among `words`. */
  readonly clusters?: string;
}

/** sbatch takes any start of a long name that fits no other. */
const ARRAY = /^(?:--ar(?:r(?:ay?)?)?(?:=|\s+|$)|-a\s*)(.*)$/s;
const FOLDER = /^(?:--ch(?:d(?:ir?)?)?(?:=|\s+|$)|-D\s*)(.*)$/s;
const CLUSTER = /^(?:--clusters?(?:=|\s+|$)|-M\s*)(.*)$/s;
const QUIET = /^(?:--qu(?:i(?:et?)?)?|-Q+)$/;

function throttleOf(array: string, tasks: number): number | undefined {
  const [, indices, limit] = /^([^%]*)(?:%(.*))?$/s.exec(array.trim())!;
  if (limit !== undefined && !/^\d+$/.test(limit))
    throw new SyntaxError(`sbatch's --array must end in a number of tasks, as in --array=%50, but is ${quoted(array)}`);
  if (!['', `1-${tasks}`, `0-${tasks - 1}`].includes(indices)) {
    const kept = limit ? `; its limit of ${limit} at once is kept` : '';
    warn(
      `the array holds the unfinished ones of ${tasks} tasks, so the indices in --array=${array} are not used${kept}`,
    );
  }
  return Number(limit) || undefined;
}

export function readSbatchOptions(given: readonly string[], tasks: number): SbatchOptions {
  const rest = [...given];
  const words: string[] = [];
  let array = process.env.SBATCH_ARRAY_INX || undefined;
  let clusters = process.env.SBATCH_CLUSTERS || process.env.SLURM_CLUSTERS;
  while (rest.length > 0) {
    const word = rest.shift()!;
    const valueOf = (option: RegExp): string => option.exec(word)![1] || (rest.shift() ?? '');
    if (ARRAY.test(word)) array = valueOf(ARRAY);
    else if (FOLDER.test(word)) warn(`jobs run in the output folder, so --chdir=${valueOf(FOLDER)} is not used`);
    else if (CLUSTER.test(word)) clusters = valueOf(CLUSTER);
    // The lab needs the job's number, and shows nothing else that sbatch prints.
    else if (!QUIET.test(word)) words.push(word.replace(/^-[vQHkOs]{2,}$/, (flags) => flags.replaceAll('Q', '')));
  }
  return {
    words,
    throttle: array === undefined ? undefined : throttleOf(array, tasks),
    clusters: clusters || undefined,
  };
}
