// What one word may cost on this page. The page's estimates and the worker's decoders get the same limits, and so
// choose the same method.

/** On the estimates: work in about nanoseconds, and memory in bytes. They spare a phone. */
export const LIMITS = { maxWork: 1e10, maxMemory: 2 ** 28 } as const;

/** On the clock, for a device that is far slower than the estimates assume. */
export const DEADLINE_MILLISECONDS = 60_000;
