/** The flags that several commands share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ALGORITHM_NAMES, OWN_OPTIONS } from '../../algorithms.js';
import { CODE_EXAMPLES } from '../../codes/catalogue.js';
import { listed } from '../../input/messages.js';
import { parseInteger, parseNumber } from '../../input/numbers.js';
import { flagFor } from '../../storage/shell.js';

/** A flag's value as a number: `1000`, `1e6` or `2^30`. */
export function number(text: string): number {
  try {
    return text.includes('^') ? Number(parseInteger(text, 'it')) : parseNumber(text);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

const wholeFrom =
  (least: number) =>
  (text: string): number => {
    const value = number(text);
    if (Number.isInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
export const whole = wholeFrom(0);
export const positive = wholeFrom(1);
export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export const CODE = ['-c, --code <code>', `a spec file, or a shorthand: ${CODE_EXAMPLES.join('  ')}`] as const;
export const JSON_FLAG = ['--json', 'print JSON'] as const;
export const OVERWRITE = ['--overwrite', 'discard what the folder holds of an earlier run'] as const;

export function withLimits(command: Command): Command {
  return command
    .option('--max-work <n>', 'the limit on estimated work for a word, roughly in nanoseconds', positive)
    .option('--max-memory <bytes>', 'the limit on estimated memory for a word', positive);
}

export function withDecoder(command: Command): Command {
  command
    .option('-a, --algorithm <name>', `auto (the default), ${listed(ALGORITHM_NAMES.slice(1))}`)
    .option('-r, --radius <errors>', 'the number of errors to decode', whole)
    .option('-s, --multiplicity <s>', 'fix the interpolation multiplicity', positive)
    .option('-l, --list-size <l>', 'fix the y-degree of the interpolant, or the window of linear-algebraic', positive);
  for (const { key, owner, help, least, usual } of OWN_OPTIONS) {
    const fallback = usual === undefined ? '' : ` (default: ${usual})`;
    command.option(`${flagFor(key)} <n>`, `${owner}: ${help}${fallback}`, wholeFrom(least));
  }
  command.option(
    '--allow-incomplete',
    'run power, or a fixed (s, l), past its guarantee; lists may then lack codewords',
  );
  return withLimits(command);
}

export function withInputFormats(command: Command, formats: string[]): Command {
  return command
    .addOption(new Option('--input <format>', 'the input format').choices(['auto', ...formats]).default('auto'))
    .option('--header', 'the first line names the columns (default: decided from the text)')
    .option('--no-header', 'the first line is data')
    .option('--index', 'the first column numbers or names the rows (default: decided from the text)')
    .option('--no-index', 'the first column is data');
}

export const WORD_FORMATS = ['decimal', 'hex', 'bytes', 'packed'];

export const example = (...lines: string[]): ['after', string] => ['after', `\nExamples:\n  ${lines.join('\n  ')}`];
