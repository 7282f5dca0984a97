/** Command lines for a POSIX shell, in which every argument stays one literal word. */
export function shellCommand(words: readonly (string | number)[]): string {
  const quote = (word: string): string => (/^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return words.map((word) => quote(String(word))).join(' ');
}

/** `--max-work` for `maxWork` */
export const flagFor = (option: string): string => `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
