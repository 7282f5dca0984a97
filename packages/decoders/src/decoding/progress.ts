// Counts the steps of a long search, reports them and polls for cancellation.
import { checkSignal } from './observer.js';
import type { Received, Steps } from './received.js';

/** Estimated nanoseconds between reports. */
const INTERVAL = 5e6;

export class Progress implements Steps {
  private done = 0;
  private next = 0;
  private readonly stride: number;

  /** `work` is the estimate for all `total` steps. */
  constructor(
    private readonly received: Pick<Received<unknown>, 'observer' | 'signal'>,
    private readonly total: number,
    work: number,
  ) {
    this.stride = Math.max(1, Math.floor((INTERVAL * total) / work));
    this.report();
  }

  step(count = 1): void {
    if ((this.done += count) >= this.next && this.done < this.total) this.report();
  }

  /** Reports the end, also of a search that needed fewer steps than planned, and passes its result on. */
  finish<T>(result: T): T {
    this.received.observer?.progress?.(this.total, this.total);
    return result;
  }

  private report(): void {
    this.next = this.done + this.stride;
    this.received.observer?.progress?.(this.done, this.total);
    checkSignal(this.received.signal);
  }
}
