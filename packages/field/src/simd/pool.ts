// Lends WebAssembly instances to fields. A few instances serve any number of fields, so dropping a field leaves
// nothing behind, and a field that comes back only has its tables built again.
import type { Kernel, KernelSource } from '../bulk/kernel.js';
import { type ModuleExports, type ViewConstructor, Workspace } from './workspace.js';

/** Idle instances kept for each module. */
const INSTANCES = 6;
/** An instance that grew past this is dropped after its job, since WebAssembly memory cannot shrink. */
const KEPT_BYTES = 2 ** 27;

interface Lease<Space, E> {
  readonly key: number | string;
  readonly workspace: Space;
  readonly kernel: Kernel<E>;
  /** Scopes now open on it. */
  users: number;
}

export class Pool<Exports extends ModuleExports, View, E> {
  private module: WebAssembly.Module | null | undefined;
  /** The most recently used comes last. */
  private readonly leases: Lease<Workspace<Exports, View>, E>[] = [];

  constructor(
    private readonly base64: string,
    private readonly View: ViewConstructor<View>,
  ) {}

  /**
   * The kernel source of the field that `key` identifies, or undefined where WebAssembly SIMD is missing or blocked.
   * `build` sets an instance up for the field.
   */
  source(key: number | string, build: (workspace: Workspace<Exports, View>) => Kernel<E>): KernelSource<E> | undefined {
    if (this.module === undefined) this.module = compile(this.base64);
    if (this.module === null) return undefined;
    return {
      backend: 'simd',
      withKernel: (work) => {
        const lease = this.acquire(key, build);
        const mark = lease.workspace.top;
        lease.users++;
        try {
          return work(lease.kernel);
        } finally {
          lease.workspace.top = mark;
          if (--lease.users === 0 && (lease.workspace.bytes > KEPT_BYTES || this.leases.length > INSTANCES)) {
            this.leases.splice(this.leases.indexOf(lease), 1);
          }
        }
      },
    };
  }

  private acquire(
    key: number | string,
    build: (workspace: Workspace<Exports, View>) => Kernel<E>,
  ): Lease<Workspace<Exports, View>, E> {
    const { leases } = this;
    const last = leases[leases.length - 1];
    if (last?.key === key) return last;
    const index = leases.findIndex((lease) => lease.key === key);
    if (index >= 0) {
      leases.push(...leases.splice(index, 1));
    } else {
      const idle = leases.length < INSTANCES ? -1 : leases.findIndex((lease) => lease.users === 0);
      const workspace =
        idle >= 0
          ? leases.splice(idle, 1)[0].workspace
          : new Workspace(new WebAssembly.Instance(this.module!).exports as unknown as Exports, this.View);
      leases.push({ key, workspace, kernel: build(workspace), users: 0 });
    }
    return leases[leases.length - 1];
  }
}

function compile(base64: string): WebAssembly.Module | null {
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  try {
    return new WebAssembly.Module(binary);
  } catch {
    return null;
  }
}
