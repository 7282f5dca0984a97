// Keeps the link in the address bar. It follows the #, so no server sees the message.

/** Browsers drop changes of address past about 100 in 30 s, which a slider exceeds. This allows 95. */
const [BURST, REFILL_MILLISECONDS] = [20, 400];

export class Address {
  private credit = BURST;
  private waiting: string | undefined;

  /** `onVisit` hears of Back, Forward, and links that are edited or pasted. */
  constructor(onVisit: () => void) {
    addEventListener('popstate', () => {
      this.waiting = undefined;
      onVisit();
    });
    addEventListener('pagehide', () => this.flush());
  }

  /** Changes the current step of the history: at once, or as soon as the browser allows. */
  replace(link: string): void {
    this.waiting = link;
    if (this.credit > 0) this.flush();
  }

  /** Adds a step to the history. */
  push(link: string): void {
    this.flush();
    this.write('pushState', link);
  }

  private flush(): void {
    if (this.waiting !== undefined) this.write('replaceState', this.waiting);
    this.waiting = undefined;
  }

  private write(method: 'pushState' | 'replaceState', link: string): void {
    if (location.hash === `#${link}`) return;
    history[method](null, '', `#${link}`);
    if (this.credit-- === BURST) this.refill();
  }

  private refill(): void {
    setTimeout(() => {
      if (++this.credit < BURST) this.refill();
      if (this.credit > 0) this.flush();
    }, REFILL_MILLISECONDS);
  }
}
