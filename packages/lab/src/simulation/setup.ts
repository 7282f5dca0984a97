/** An experiment made ready to run. Trial t at a noise level is a pure function of the seed, the level, t and any tilt. */
import { type Code, codeFromSpec } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { createChannel } from '../channels/channel.js';
import { Random } from '../channels/random.js';
import type { BuiltInChannel, Channel, Received } from '../channels/types.js';
import type { ChannelSpec } from '../experiment/channel.js';
import { isModule } from '../experiment/decoder.js';
import type { Experiment } from '../experiment/experiment.js';
import { modulesIn, withHashes } from '../experiment/modules.js';
import { within } from '../input/messages.js';
import { moduleChannel } from '../modules/channel.js';
import { importModules, type ModuleOptions, type Modules, notLoaded } from '../modules/loading.js';
import type { Radii } from '../records/checkpoint.js';
import { type Ladder, type Pilot, type Rung, tiltAt } from '../sampling/ladder.js';
import { slopeOf } from '../sampling/slope.js';
import { type Drawn, tiltedChannel } from '../sampling/tilt.js';
import { builtInReceiver, keptOptions, moduleReceiver, optionsOf, type Receiver } from './receivers.js';

export interface Transmission {
  readonly message: Integer[];
  readonly codeword: Integer[];
  readonly received: Received;
  /** Under importance sampling. */
  readonly drawn?: Drawn;
}

type Medium = (codeword: readonly Integer[], random: Random) => Pick<Transmission, 'received' | 'drawn'>;

function channelsOf(code: Code, spec: ChannelSpec, modules: Modules): Channel[] {
  if (spec.type !== 'module') return spec.noise.map((noise) => createChannel(code, spec, noise));
  const loaded = modules.get(spec.module);
  return spec.noise.map(loaded ? moduleChannel(code, spec, loaded) : () => ({ transmit: () => notLoaded(spec) }));
}

/** For each decoder, its radius in a stored run; undefined if it was not in that run. */
export type Kept = readonly (Radii[number] | undefined)[];

export class Setup {
  /** With the hashes of its modules. */
  readonly experiment: Experiment;
  readonly code: Code;
  /** One for each noise level. */
  readonly channels: Channel[];
  /** Under importance sampling: the channel at all its levels, and the ladder of each decoder as far as it has been fitted. */
  readonly slope?: ReturnType<typeof slopeOf>;
  readonly tilts?: Ladder[];
  private readonly tilted = new Map<string, Medium>();
  private kept: Kept = [];
  private built: Receiver[] | undefined;

  /** Loads the experiment's modules, if they are allowed. */
  static async load(experiment: Experiment, options: ModuleOptions): Promise<Setup> {
    return new Setup(experiment, await importModules(modulesIn(experiment), options));
  }

  /** Throws if the code or the channel cannot work. It loads nothing, and a module that is not among `modules` cannot be run. */
  constructor(
    experiment: Experiment,
    private readonly modules: Modules = new Map(),
  ) {
    const { code, channel } = (this.experiment = withHashes(experiment, modules));
    this.code = within('code', () => codeFromSpec(code));
    if (this.code.k === 0) throw new RangeError(`code: ${this.code.name} has no messages to send`);
    this.channels = within('channel', () => channelsOf(this.code, channel, modules));
    if (experiment.sampling !== 'importance') return;
    this.slope = slopeOf(this.code, channel as BuiltInChannel);
    this.tilts = experiment.decoders.map(() => []);
  }

  /** They are built on first use, since a stored run may first give them their radii. */
  get receivers(): Receiver[] {
    return this.built ?? this.check().built!;
  }

  /** Throws if a decoder cannot work, so that no run fails later for that reason. */
  check(): this {
    const { code, kept, modules } = this;
    const { decoders, channel } = this.experiment;
    this.built ??= decoders.map((setting, d) =>
      within(`decoders[${d}]`, () => {
        if (isModule(setting)) return moduleReceiver(code, setting, modules.get(setting.module));
        const options =
          kept[d] === undefined ? optionsOf(setting) : keptOptions(code, optionsOf(setting), channel, kept[d]);
        return builtInReceiver(code, options, channel, setting.label);
      }),
    );
    return this;
  }

  get radii(): Radii {
    return this.receivers.map(({ soft, options, parameters }) => (soft || !options ? null : parameters.radius));
  }

  /** Runs decoders at the radii that a stored run gave them, whatever their defaults and estimates now are. */
  keepRadii(radii: Kept = []): this {
    this.kept = this.experiment.decoders.map((_, d) => (radii[d] === undefined ? this.kept[d] : radii[d]));
    this.built = undefined;
    return this;
  }

  /** Takes over the tilts that a stored run has fitted. */
  keepTilts(tilts: readonly (Ladder | undefined)[] = []): this {
    tilts.forEach((ladder, d) => ladder?.length && (this.tilts![d] = ladder));
    return this;
  }

  /**
   * A random message, its codeword, and what the channel makes of it. `level` indexes the noise levels. Under importance
   * sampling each decoder has its own noise, and its ladder must reach the level.
   */
  transmit(level: number, trial: number, decoder = 0): Transmission {
    const { slope, tilts, channels } = this;
    const noise = this.experiment.channel.noise[level];
    if (!slope)
      return this.send([noise, trial], (word, random) => ({ received: channels[level].transmit(word, random) }));
    const key = `${level} ${decoder}`;
    if (!this.tilted.has(key))
      this.tilted.set(key, this.medium({ noise, tilt: tiltAt(tilts![decoder], slope, noise) }));
    return this.send([noise, trial], this.tilted.get(key)!);
  }

  pilotWords(pilot: Pilot): (word: number) => Transmission {
    const medium = this.medium(pilot);
    return (word) => this.send([pilot.name, word], medium);
  }

  private medium({ noise, tilt }: Rung): Medium {
    return tiltedChannel(this.slope!.binsAt(noise), tilt, this.code.n);
  }

  private send(label: readonly (string | number)[], medium: Medium): Transmission {
    const { seed, channel } = this.experiment;
    const random = new Random(seed, channel.type, ...label);
    const message = random.elements(this.code.field, this.code.k);
    const codeword = this.code.encode(message);
    return { message, codeword, ...medium(codeword, random) };
  }
}
