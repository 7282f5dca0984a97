// Runs the latest job in a worker. Decoding is synchronous, so the way to cancel it is to end the worker.
import type { Job, Reply } from './jobs.js';

/** How long a new job waits for the one it replaces, which saves starting a worker at each step of a slider. */
const PATIENCE_MILLISECONDS = 400;

export class Runner {
  private worker: Worker | undefined;
  private busy = false;
  private waiting: Job | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onReply` hears only of the latest job. */
  constructor(private readonly onReply: (reply: Reply) => void) {}

  run(job: Job): void {
    if (!this.busy) return this.start(job);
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
    this.worker = this.waiting = undefined;
    this.busy = false;
  }

  private start(job: Job): void {
    clearTimeout(this.timer);
    this.waiting = undefined;
    this.busy = true;
    (this.worker ??= this.spawn()).postMessage(job);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (reply.decoder === 'list') this.busy = false;
      if (!this.waiting) this.onReply(reply);
      else if (!this.busy) this.start(this.waiting);
    };
    worker.onerror = (event) => {
      this.cancel();
      const outcome = { refusal: `the worker failed: ${event.message ?? 'its script did not load'}` };
      this.onReply({ decoder: 'unique', outcome });
      this.onReply({ decoder: 'list', outcome });
    };
    return worker;
  }
}
