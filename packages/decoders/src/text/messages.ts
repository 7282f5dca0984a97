/** Pieces of the messages about text that cannot be read. */

/** A user's text, quoted, cut short and with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
}

/** The line, from 1, that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Runs `work`, and puts the place in front of the message of any error. */
export function within<T>(place: string | (() => string), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error) error.message = `${typeof place === 'string' ? place : place()}: ${error.message}`;
    throw error;
  }
}

export function pastLimit(what: string, limit: number, unit = ''): RangeError {
  return new RangeError(`${what} is past the limit of ${limit}${unit && ` ${unit}`}`);
}
