// Runs the latest job in a worker. Decoding is synchronous, so the way to cancel it is to end the worker.
import type { Job, Reply } from './jobs.js';
import { DEADLINE_MILLISECONDS } from './limits.js';
import { duration } from './quantities.js';

/** How long a new job waits for the one it replaces, which saves starting a worker at each step of a slider. */
const PATIENCE_MILLISECONDS = 400;

export class Runner {
  private worker: Worker | undefined;
  private running: Job | undefined;
  private waiting: Job | undefined;
  /** Ends the running job: soon if another waits, and otherwise at the deadline. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Both hear only of the latest job. `onStop` is told why it will get no more replies. */
  constructor(
    private readonly onReply: (reply: Reply) => void,
    private readonly onStop: (reason: string) => void,
  ) {}

  run(job: Job): void {
    if (!this.running) return this.start(job);
    this.waiting = job;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.cancel();
      this.start(job);
    }, PATIENCE_MILLISECONDS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = this.running = this.waiting = undefined;
  }

  private start(job: Job): void {
    clearTimeout(this.timer);
    this.waiting = undefined;
    this.running = job;
    const reason = `this device needed more than ${duration(DEADLINE_MILLISECONDS)}. A smaller radius is quicker`;
    this.timer = setTimeout(() => this.stop(reason), DEADLINE_MILLISECONDS);
    (this.worker ??= this.spawn()).postMessage(job);
  }

  private stop(reason: string): void {
    this.cancel();
    this.onStop(reason);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (reply.decoder === 'list' || !this.running?.list) {
        this.running = undefined;
        clearTimeout(this.timer);
      }
      if (!this.waiting) this.onReply(reply);
      else if (!this.running) this.start(this.waiting);
    };
    worker.onerror = (event) => {
      if (worker === this.worker) this.stop(`the worker failed: ${event.message ?? 'its script did not load'}`);
    };
    return worker;
  }
}
