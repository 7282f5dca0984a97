/**
 * The longest list that a bounded search finds at each radius. A radius takes the best of the sweeps, of a neighbouring radius
 * and of a shallower interleaving, and then climbs.
 *
 * No result may depend on where the table ends. So the cheap radii are searched whether the table has them or not, and all
 * serve each other. Any later radius is served only by those below it and by the sweep that ends at the next.
 */
import type { InterleavedCode } from '@rs/decoders';
import type { Integer, Vector } from '@rs/field';
import { Random } from '../channels/random.js';
import { climb, promising } from './climbs.js';
import { CompleteLists, goalOf, type Listed, measured, radiiOf, USUAL_WORK } from './complete-lists.js';
import { baseOf, deepened, singleRows } from './interleavings.js';
import { localStep, type Step } from './local-search.js';
import { Sweeps } from './sweeps.js';
import { typicalSizes, typicalWork, type Watcher } from './typical-words.js';
import { packingOf, Witnesses } from './witnesses.js';

/** The cheap radii are the first few. One word at each of them costs at most this in all. */
const CHEAP_WORK = 2e7;
/** For each word of the budget, the climbs at one radius take about this work, in a number of words between these two. */
const CLIMBS = { work: 6e5, least: 0.25, most: 6 };

interface SearchOptions {
  readonly budget: number;
  readonly trials: number;
  readonly seed: string;
}

export class WorstWords {
  /** The words that `watcher` sees are to be decoded this far. */
  readonly top: number;
  /** The last radius of a table that is given none, the last cheap one, and the last that is searched. */
  private readonly usual: number;
  private readonly cheap: number;
  private readonly last: number;
  private readonly sweeps: Sweeps;
  private readonly base?: WorstWords;
  private readonly given: Integer[][] = [];
  private localStep?: Step;

  constructor(
    private readonly lists: CompleteLists,
    last: number,
    private readonly options: SearchOptions,
  ) {
    const { code, first, study } = lists;
    this.usual = last > first ? Math.min(goalOf(code), lists.reach(USUAL_WORK)) : first;
    let work = 0;
    const end = first + radiiOf(first + 1, this.usual).filter((r) => (work += lists.work(r)) <= CHEAP_WORK).length;
    // A radius is searched with the lists of the next.
    this.cheap = end < this.usual ? Math.max(first, end - 1) : end;
    this.last = Math.max(last, this.cheap);
    this.top = this.wider(this.last);
    this.sweeps = new Sweeps(lists, this.top, options, this.step);

    const base = code.type === 'interleaved' ? new CompleteLists(baseOf(code as InterleavedCode), study) : undefined;
    const shared = Math.min(this.last, base?.reach() ?? first);
    if (base && shared > first) this.base = new WorstWords(base, shared, options);
  }

  readonly watcher: Watcher = (word, list, radius, from) => this.sweeps.offer(measured(word, list, radius), from);

  /** A word of the user's, with its list at `top`. */
  give(symbols: Vector<Integer>, list: readonly Listed[]): void {
    const word = Array.from(symbols, (symbol) => this.lists.code.field.element(symbol));
    this.given.push(word);
    this.sweeps.offer(measured(word, list, this.top));
  }

  /** Built on first use, since that searches some codes for light codewords. */
  private readonly step: Step = (...from) => (this.localStep ??= localStep(this.lists.code))(...from);

  /** The radius of the lists that guide a climb: one more, short of the usual end. */
  private wider(radius: number): number {
    return radius < this.usual ? radius + 1 : radius;
  }

  private climbedWords(radius: number): number {
    const share = Math.min(CLIMBS.most, Math.max(CLIMBS.least, CLIMBS.work / this.lists.work(this.wider(radius))));
    return Math.ceil(this.options.budget * share);
  }

  /** An estimate of `run`. */
  work(): number {
    const { lists, last, top, options, base } = this;
    const sweeps = radiiOf(lists.first + 1, top).map((radius) => options.budget * lists.work(radius));
    const climbs = radiiOf(lists.first + 1, last).map((r) => this.climbedWords(r) * lists.work(this.wider(r)));
    const own = [...sweeps, ...climbs].reduce((sum, part) => sum + part, (options.budget / 2) * lists.work(top));
    return own + (base ? typicalWork(base.lists, base.top, options.trials) + base.work() : 0);
  }

  run(): Witnesses {
    const { lists, sweeps, base, cheap, last, step } = this;
    const { code, first } = lists;
    if (base) typicalSizes(base.lists, base.top, this.options, base.watcher);
    const inherited = base?.run();
    sweeps.run();

    const found = new Witnesses(lists, last);
    for (const word of this.given.flatMap((word) => singleRows(word, code))) found.offer(lists.measure(word, last));
    const offer = (word: Integer[], radius: number): void => {
      for (const one of [word, ...singleRows(word, code)])
        found.offer(lists.measure(one, radius), radius <= cheap ? first : radius);
    };
    const search = (radius: number, neighbour: Integer[]): void => {
      const swept = sweeps.at(radius, this.wider(Math.max(radius, cheap))).word;
      const lifted = base && radius <= base.last ? [deepened(inherited!.at(radius).word, base.lists.code, code)] : [];
      for (const word of [swept, neighbour, ...lifted]) offer(word, radius);
      if (found.at(radius).size >= packingOf(code, radius)) return;
      const [wider, random] = [this.wider(radius), new Random(this.options.seed, 'climb', radius)];
      // The base has climbed from the structured words already.
      const starts = [found.at(radius).word, neighbour, ...(base ? [] : promising(sweeps.structured, radius, wider))];
      offer(climb({ lists, radius, wider, step, random }, starts, this.climbedWords(radius)).word, radius);
    };

    // Downwards, since the list of one radius is made of near misses for the next.
    for (let radius = cheap; radius > first; radius--) search(radius, found.at(Math.min(cheap, radius + 1)).word);
    // Each of their worst words is then tried at all the other cheap radii.
    for (const word of new Set(radiiOf(first, cheap).map((radius) => found.at(radius).word))) offer(word, cheap);
    for (let radius = cheap + 1; radius <= last; radius++) search(radius, found.at(radius - 1).word);
    return found;
  }
}
