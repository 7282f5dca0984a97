/** The bytes in a hex dump with offsets, as xxd, hexdump -C and od -t x1 print it. */
import { LIMITS, pastLimit } from '../limits.js';

const LINE = /^\s*([\da-f]{6,16})(:?)(?:[ \t]+(.*))?$/is;
const FIRST = /^\s*[\da-f]{6,16}(?:: +(?:[\da-f]{2})+|(?: +[\da-f]{2}){2,})(?:\s|$)/i;
/** Plain hexdump and od print numbers of two bytes, in the byte order of the machine. */
const SWAPPED = /^0{7}(?: [\da-f]{4}| [0-7]{6})+ *\n(?:.*\n)*?[\da-f]{7}\s*$/i;

interface DumpLine {
  readonly line: number;
  readonly offset: string;
  readonly bytes: Buffer;
  /** Whether a `*` above it stands for copies of the line before. */
  readonly afterRepeats: boolean;
}

const asText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => (byte > 32 && byte < 127 ? String.fromCharCode(byte) : byte === 32 ? ' ' : '.')).join('');

/** The bytes before the column of characters. */
function bytesIn(rest: string, hasColon: boolean, refuse: (problem: string) => Error): Buffer {
  const [digits] = rest.split(hasColon ? /\s\s|[|>]/ : /[|>]|\s{3}/, 1);
  const groups = digits.split(/\s+/).filter(Boolean);
  // xxd -b prints eight bits for each character.
  const areBits = groups.length > 1 && groups.every((group) => /^[01]{8}$/.test(group));
  if (areBits && /\s\s\S/.test(rest) && rest.slice(digits.length).trim().length <= groups.length)
    return Buffer.from(groups.map((group) => parseInt(group, 2)));
  const stray = groups.find((group) => !/^(?:[\da-f]{2})+$/i.test(group));
  if (stray) throw refuse(`${JSON.stringify(stray.slice(0, 20))} in this dump is not hexadecimal bytes`);
  const bytes = Buffer.from(groups.join(''), 'hex');
  const swapped = asText(Buffer.concat(groups.map((group) => Buffer.from(group, 'hex').reverse())));
  if (swapped !== asText(bytes) && rest.endsWith(`  ${swapped}`))
    throw refuse('this dump is little-endian; use xxd without -e');
  return bytes;
}

/** Undefined if the text is no such dump. The offsets must add up, so that a lost line does not shift the rest unseen. */
export function dumpedBytes(text: string, source: string): Uint8Array | undefined {
  const isRemark = (line: string): boolean => /^\s*(?:[#$].*)?$/s.test(line);
  const written = text.split('\n');
  const start = written.findIndex((line) => !isRemark(line));
  if (start < 0) return undefined;
  if (written[start].startsWith('0000000 ') && SWAPPED.test(written.slice(start).join('\n'))) {
    throw new SyntaxError(
      `${source}, line ${start + 1}: this dump swaps its bytes in pairs; use xxd, hexdump -C or od -t x1`,
    );
  }
  if (!FIRST.test(written[start]) || !/^\s*0/.test(written[start])) return undefined;

  const lines: DumpLine[] = [];
  let afterRepeats = false;
  for (const [i, line] of written.entries()) {
    const refuse = (problem: string): Error => new SyntaxError(`${source}, line ${i + 1}: ${problem}`);
    const [, offset, colon, rest = ''] = LINE.exec(line) ?? [];
    if (offset) lines.push({ line: i + 1, offset, bytes: bytesIn(rest, colon !== '', refuse), afterRepeats });
    else if (!isRemark(line) && line.trim() !== '*') {
      // Without a colon, one line that looks like a dump may be a row of numbers.
      if (lines.length < 2 && !written[start].includes(':')) return undefined;
      throw refuse('this line of the dump has no offset');
    }
    if (!isRemark(line)) afterRepeats = !offset;
  }
  if (afterRepeats) throw new SyntaxError(`${source}: the dump ends with *, so its length is unknown`);
  if (lines.length === 1 && !/[:|>]/.test(written[start])) return undefined;

  const copiesIn = (base: number): number[] =>
    lines
      .slice(1)
      .map(({ offset }, i) => (parseInt(offset, base) - parseInt(lines[i].offset, base)) / lines[i].bytes.length);
  const strayIn = (base: number): number =>
    copiesIn(base).findIndex((copies, i) =>
      lines[i + 1].afterRepeats ? !(Number.isInteger(copies) && copies > 0) : copies !== 1,
    );
  // od counts in octal unless it is told otherwise.
  const bases = lines[0].offset.length === 7 ? [8, 16, 10] : [16, 10];
  const base = bases.find((each) => strayIn(each) < 0);
  if (!base) {
    const { line } = lines[Math.max(...bases.map(strayIn)) + 1];
    throw new SyntaxError(
      `${source}, line ${line}: the offset does not follow from the line above; bytes are missing or repeated`,
    );
  }
  const sizes = [...copiesIn(base), 1].map((copies, i) => copies * lines[i].bytes.length);
  if (sizes.reduce((sum, size) => sum + size) > LIMITS.dumpBytes)
    throw pastLimit(`the data in ${source}`, LIMITS.dumpBytes, 'bytes');
  return Buffer.concat(lines.map(({ bytes }, i) => (sizes[i] > bytes.length ? Buffer.alloc(sizes[i], bytes) : bytes)));
}
