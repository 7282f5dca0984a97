// Stopping work that runs synchronously.

/** An AbortSignal, or anything that looks like one. */
export interface CancelSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

/** Throws the reason of an aborted signal. Without one, the error says that `work` was cancelled. */
export function checkSignal(signal: CancelSignal | undefined, work: string): void {
  if (signal === undefined) return;
  const aborted = signal?.aborted;
  if (typeof aborted !== 'boolean') throw new TypeError('signal must be an AbortSignal, or have a boolean `aborted`');
  if (aborted) throw signal.reason ?? Object.assign(new Error(`${work} was cancelled`), { name: 'AbortError' });
}
