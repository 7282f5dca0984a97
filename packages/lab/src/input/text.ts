/** From bytes to text: the one place that knows about encodings, byte-order marks, line ends and fences. */
import { lineAt } from './messages.js';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in nearly every other byte, since our formats are mostly ASCII.
  const start = bytes.subarray(0, 512);
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (bytes.length % 2 === 0 && Math.max(...zeros) > start.length / 3) {
    return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  }
  return 'utf-8';
}

/** The marks that start a line, and a tag such as `csv`, `{r}` or `python title="w"`. A run of hex digits is no tag. */
const FENCE =
  /^([ \t]*)(?:`{3,}|~{3,})(?:[ \t]*(?:(?![\da-f]{4,}\b)[a-z][\w+#.-]*(?: +\w+=.*| *\{.*\})?|\{[.a-z].*\})[ \t]*$)?/i;

/** Without the fences of Markdown's blocks, or their indentation. Data on the line of a fence stays, and so does every line. */
function withoutFences(text: string): string {
  if (!/```|~~~/.test(text)) return text;
  let indent = '';
  const lines = text.split('\n').map((line) => {
    const fence = FENCE.exec(line);
    if (fence) indent = fence[1];
    const start = fence?.[0] ?? (line.startsWith(indent) ? indent : '');
    return line.slice(start.length).replace(/(?<!`)`{3,}[ \t]*$/, '');
  });
  return lines.join('\n');
}

/**
 * Text with `\n` line ends and no fences, from a string or from UTF-8 or UTF-16 bytes. Bytes that are neither become
 * U+FFFD, which is harmless in a comment and refused by each parser elsewhere.
 */
export function decodeText(input: string | Uint8Array, source: string, advice = ''): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError(`${source} must be a string or a Uint8Array, but is ${input === null ? null : typeof input}`);
  }
  const raw = typeof input === 'string' ? input : new TextDecoder(encodingOf(input)).decode(input);
  const text = raw
    .replace(/\ufeff|\u200b/g, '')
    .replace(/\r\r?\n|\r/g, '\n')
    // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
    .replace(/\x1a\n?$/, '');
  // eslint-disable-next-line no-control-regex
  const control = text.search(/[\x00-\x08\x0e-\x1f]/);
  if (control >= 0) {
    throw new SyntaxError(`${source}, line ${lineAt(text, control)}: this is not UTF-8 or UTF-16 text${advice}`);
  }
  return withoutFences(text);
}
