/** `rs-lab lists` */
import { codeFromSpec, type CodeSpec } from '@rs/decoders';
import { type ParsedWord, parseWords } from '../input/words/words.js';
import { type ListSizeOptions, listSizeTable } from '../radius/list-sizes.js';
import { listSizeHeading, roundedListSizes } from '../report/list-sizes.js';
import { writeListSizeReport } from '../report/studies.js';
import { tableAsText } from '../report/table.js';
import { shellCommand } from '../storage/shell.js';
import { interruptible } from './interruptible.js';
import { print, printJson, readCode, readInput } from './streams.js';
import type { WordFlags } from './word-input.js';

interface ListsFlags extends Omit<ListSizeOptions, 'words'>, Pick<WordFlags, 'code' | 'input' | 'header' | 'index'> {
  readonly words?: string;
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly json?: boolean;
}

async function readOwnWords(
  spec: CodeSpec,
  { words: file, input: format, header, index }: ListsFlags,
): Promise<ParsedWord[] | undefined> {
  if (file === undefined) {
    if (format !== 'auto' || (header ?? index) !== undefined)
      throw new Error('--input, --header and --index describe the file of --words');
    return undefined;
  }
  const { field, n, width } = codeFromSpec(spec);
  const { bytes, source } = await readInput(file, 'a file of words');
  return parseWords(bytes, { field, length: n * width, width, format, source, header, index });
}

export async function lists(flags: ListsFlags): Promise<void> {
  const { code, out, overwrite, json } = flags;
  const spec = await readCode(code);
  const options = { ...flags, words: await readOwnWords(spec, flags) };
  const study = interruptible(
    () => 'nothing was written',
    (report) => listSizeTable(spec, { ...options, onProgress: (done, total) => report(code, done, total) }),
  );
  // Printed first, so that a folder that cannot be written does not cost the run.
  if (json) printJson(study);
  else print([listSizeHeading(study), ...roundedListSizes(study).map(tableAsText)].join('\n\n'));
  if (out !== undefined) {
    await writeListSizeReport(study, out, { overwrite, command: shellCommand(['rs-lab', ...process.argv.slice(2)]) });
  }
}
