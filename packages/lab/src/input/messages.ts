/** Pieces of error messages. */
export { lineAt, quoted, within } from '@rs/decoders/internal';

/** `a, b or c` */
export function listed(items: readonly (string | number)[], last = 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}
