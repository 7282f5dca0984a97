// Lends WebAssembly instances to fields. A few instances serve any number of fields, so dropping a field leaves
// nothing behind, and a field that comes back only has its tables built again.
import type { Kernel, KernelSource } from '../bulk/kernel.js';
import { instancesAreScarce, instantiate } from './instances.js';
import { type ModuleExports, type ViewConstructor, Workspace } from './workspace.js';

/** Idle instances kept for each module. */
const INSTANCES = 6;
/** An instance that grew past this is left to the garbage collector after its job, since WebAssembly memory cannot shrink. */
const KEPT_BYTES = 2 ** 27;

type Key = number | string;

interface Lease<Space> {
  readonly key: Key;
  readonly workspace: Space;
  readonly kernel: Kernel<unknown>;
  /** Scopes now open on it. */
  users: number;
}

/** How to get the kernel of one field. */
export interface Recipe<E, Exports = unknown> {
  /** Undefined where WebAssembly SIMD is missing or blocked, or no instance can be made. */
  source(): KernelSource<E> | undefined;
  /** A kernel that is built on this one, and has its workspace to itself. `key` identifies its field. */
  under<T>(key: string, build: (base: Kernel<E>, wasm: Exports) => Kernel<T>): Recipe<T>;
}

export class Pool<Exports extends ModuleExports, View> {
  /** The most recently used comes last. */
  private readonly leases: Lease<Workspace<Exports, View>>[] = [];
  /** The last instance that was too large to keep. Until it is collected its field takes it again, so that they do not pile up. */
  private dropped: WeakRef<Lease<Workspace<Exports, View>>> | undefined;

  constructor(
    private readonly binaries: readonly string[],
    private readonly View: ViewConstructor<View>,
  ) {}

  /** `build` sets an instance up for the field that `key` identifies. */
  recipe<E>(key: Key, build: (workspace: Workspace<Exports, View>) => Kernel<E>): Recipe<E, Exports> {
    const withKernel: KernelSource<E>['withKernel'] = (work) => {
      const lease = this.acquire(key, build, true);
      if (!lease) throw new RangeError('the system refused memory for WebAssembly; raise the limit on address space');
      const mark = lease.kernel.mark();
      lease.users++;
      try {
        return work(lease.kernel as Kernel<E>);
      } finally {
        lease.kernel.release(mark);
        const isLarge = lease.workspace.bytes > KEPT_BYTES;
        if (--lease.users === 0 && (isLarge || this.leases.length > INSTANCES) && !instancesAreScarce()) {
          this.leases.splice(this.leases.indexOf(lease), 1);
          if (isLarge) this.dropped = new WeakRef(lease);
        }
      }
    };
    return {
      // A field keeps its backend, since tables of one are of no use to another. So it starts only with an instance.
      source: () => this.acquire(key, build, false) && { backend: 'simd', withKernel },
      under: (outer, wrap) => this.recipe(outer, (workspace) => wrap(build(workspace), workspace.exports)),
    };
  }

  /** A field that `hasStarted` takes any idle instance if it can get no other. */
  private acquire(
    key: Key,
    build: (workspace: Workspace<Exports, View>) => Kernel<unknown>,
    hasStarted: boolean,
  ): Lease<Workspace<Exports, View>> | undefined {
    const { leases } = this;
    const last = leases[leases.length - 1];
    if (last?.key === key) return last;
    const index = leases.findIndex((lease) => lease.key === key);
    const own = index >= 0 ? leases.splice(index, 1)[0] : this.dropped?.deref();
    if (own?.key === key) return leases[leases.push(own) - 1];
    const idle = leases.findIndex((lease) => lease.users === 0);
    const reuses = idle >= 0 && (leases.length >= INSTANCES || (hasStarted && instancesAreScarce()));
    const exports = reuses || (instancesAreScarce() && !hasStarted) ? undefined : instantiate(this.binaries);
    if (!exports && !reuses && !(hasStarted && idle >= 0)) return undefined;
    const workspace = exports
      ? new Workspace(exports as unknown as Exports, this.View)
      : leases.splice(idle, 1)[0].workspace;
    workspace.top = workspace.bottom;
    leases.push({ key, workspace, kernel: build(workspace), users: 0 });
    return leases[leases.length - 1];
  }
}
