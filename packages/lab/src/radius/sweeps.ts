/**
 * The first stage of the search for worst words. A sweep goes through the radii up to its own last one, and each word that it
 * decodes serves all of them. What it finds depends on where it ends, so there is one sweep for each end. They repeat much
 * of each other, and that is decoded once.
 */
import type { Integer } from '@rs/field';
import { Random } from '../channels/random.js';
import { worstCaseChannel } from '../channels/worst-case.js';
import { type CompleteLists, type Listed, type Measured, measured, radiiOf } from './complete-lists.js';
import type { Step } from './local-search.js';
import { structuredWords } from './structured-words.js';
import { ceilingOf, Witnesses, type WorstWord } from './witnesses.js';

/** Steps without a longer list, after which a walk goes back to its best word. */
const PATIENCE = 12;
const MOST_MIXED = 32;

export class Sweeps {
  /** Half of the budget, if the code has such words. */
  structured: Measured[] = [];
  private readonly sweeps: Witnesses[];
  private readonly walks = new Map<string, Measured[]>();
  private readonly mixtures = new Map<string, Measured>();

  constructor(
    private readonly lists: CompleteLists,
    private readonly last: number,
    private readonly options: { readonly budget: number; readonly seed: string },
    private readonly step: Step,
  ) {
    this.sweeps = radiiOf(lists.first, last).map((end) => new Witnesses(lists, end));
  }

  /** A word for the sweeps that go as far as the radius `from`, before they run. */
  offer(word: Measured, from = this.lists.first): void {
    for (const sweep of this.sweeps.slice(from - this.lists.first)) sweep.offer(word);
  }

  run(): void {
    const { lists, last, options } = this;
    const { code, first } = lists;
    const open = radiiOf(first + 1, last).map((radius) => ({ radius, ceiling: ceilingOf(code, radius) }));
    if (open.length === 0) return;
    const words = structuredWords(code, Math.floor(options.budget / 2), new Random(options.seed, 'structured word'));
    this.structured = Array.from(words, (word) => lists.measure(word, last));
    for (const word of this.structured) this.offer(word);

    for (const { radius, ceiling } of open) {
      for (const sweep of this.sweeps.slice(radius - first)) {
        const [best, below] = [sweep.at(radius), sweep.at(radius - 1)];
        if (best.size >= ceiling) continue;
        // The codewords one further away show which step gains most.
        const wider = Math.min(sweep.last, radius + 1);
        const key = [wider, best.word, best.size, below.word].join();
        if (!this.walks.has(key)) this.walks.set(key, this.walk(radius, wider, best, below.word));
        for (const word of this.walks.get(key)!) sweep.offer(word);
      }
      this.walks.clear();
      this.mixtures.clear();
    }
  }

  /** The best at this radius of the sweeps that end from there to `horizon`. */
  at(radius: number, horizon: number): WorstWord {
    const found = radiiOf(radius, horizon).map((end) => this.sweeps[end - this.lists.first].at(radius));
    return found.reduce((a, b) => (b.size > a.size ? b : a));
  }

  /** The rest of the budget: the best word of the radius below, mixtures of near codewords, and steps from the best so far. */
  private walk(radius: number, wider: number, best: WorstWord, below: Integer[]): Measured[] {
    const { lists, mixtures } = this;
    const { code } = lists;
    const random = new Random(this.options.seed, 'worst word', radius);
    const ceiling = ceilingOf(code, radius);
    const zero = below.map(() => code.field.zero);
    const seen: Measured[] = [];
    const note = (found: Measured): void => {
      seen.push(found);
      if (found.sizes[radius] > best.size) best = { size: found.sizes[radius], word: found.word };
    };
    const noteOnce = (word: Integer[]): void => {
      const key = word.join();
      if (!mixtures.has(key)) mixtures.set(key, lists.measure(word, radius));
      note(mixtures.get(key)!);
    };

    let left = this.options.budget - this.structured.length - 1;
    noteOnce(below);
    for (let size = 2, most = Math.min(MOST_MIXED, left / 4); size <= most && best.size < ceiling; size++, left--)
      noteOnce(worstCaseChannel(code, radius, size).transmit(zero, random).word);

    let [word, near, idle]: [Integer[], Listed[], number] = [zero, [], PATIENCE];
    for (; left > 0 && best.size < ceiling; left--) {
      const before = best;
      word = idle >= PATIENCE ? best.word : this.step(word, near, radius, random);
      near = lists.around(word, wider);
      note(measured(word, near, wider));
      idle = idle >= PATIENCE || best !== before ? 0 : idle + 1;
    }
    return seen;
  }
}
