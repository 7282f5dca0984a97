// The Kernel of a field whose elements are small integers, held as they are in WebAssembly memory.
import type { Address, Fourier, Kernel, KernelCosts, ProductShape, Saved, Transform } from '../bulk/types.js';
import type { Scalars, Vector } from '../fields/types.js';
import type { ModuleExports, Workspace } from './workspace.js';

// prettier-ignore
type Operation =
  | 'clear' | 'copy' | 'copyRows' | 'transpose' | 'reverse' | 'trimmed' | 'valuation' | 'add' | 'subtract' | 'scale'
  | 'axpy' | 'pointwise' | 'dot' | 'addProduct' | 'eliminate' | 'bidiagonal' | 'longDivide';

/** The operations that a module exports with the signatures of Kernel. */
export type KernelExports = ModuleExports & Pick<Kernel<number>, Operation>;

export type Elements = Uint8Array | Uint16Array | Int32Array;

/** What differs between field families, outside WebAssembly. */
export interface Family {
  readonly costs: KernelCosts;
  transform(kernel: Kernel<number>, shape: ProductShape): Transform | undefined;
  fourier?(size: number): Fourier | undefined;
}

export function simdKernel(
  workspace: Workspace<KernelExports, Elements>,
  scalars: Scalars<number>,
  family: Family,
): Kernel<number> {
  const wasm = workspace.exports;
  const order = Number(scalars.order);
  const kernel: Kernel<number> = {
    scalars,
    costs: family.costs,
    allocate: (length) => workspace.allocate(length),
    zeros(length: number): Address {
      const at = workspace.allocate(length);
      wasm.clear(at, length);
      return at;
    },
    mark: () => workspace.top,
    release(mark: Address): void {
      workspace.top = mark;
    },

    get: (at) => workspace.view[at],
    set(at: Address, value: number): void {
      workspace.view[at] = value;
    },
    isZero: (at) => workspace.view[at] === 0,
    write(at: Address, values: Vector<number>): void {
      workspace.view.set(values, at);
    },
    writeChecked(at: Address, values: Vector<unknown>): number {
      const { view } = workspace;
      for (let i = 0; i < values.length; i++) {
        const value = values[i];
        if (typeof value !== 'number' || value >>> 0 !== value || value >= order) return i;
        view[at + i] = value;
      }
      return -1;
    },
    read(at: Address, length: number): number[] {
      const { view } = workspace;
      const values = new Array<number>(length);
      for (let i = 0; i < length; i++) values[i] = view[at + i];
      return values;
    },
    save: (at, length) => workspace.view.slice(at, at + length),
    restore(saved: Saved): Address {
      const at = workspace.allocate(saved.length);
      workspace.view.set(saved as Elements, at);
      return at;
    },
    zeroIndices(at: Address, length: number): number[] {
      const { view } = workspace;
      const indices: number[] = [];
      for (let i = 0; i < length; i++) if (view[at + i] === 0) indices.push(i);
      return indices;
    },

    clear: wasm.clear,
    copy: wasm.copy,
    copyRows: wasm.copyRows,
    transpose: wasm.transpose,
    reverse: wasm.reverse,
    trimmed: wasm.trimmed,
    valuation: wasm.valuation,
    add: wasm.add,
    subtract: wasm.subtract,
    scale: wasm.scale,
    axpy: wasm.axpy,
    pointwise: wasm.pointwise,
    dot: wasm.dot,
    addProduct: wasm.addProduct,
    eliminate: wasm.eliminate,
    bidiagonal: wasm.bidiagonal,
    longDivide: wasm.longDivide,

    transform: (shape) => family.transform(kernel, shape),
    fourier: (size) => family.fourier?.(size),
  };
  return kernel;
}
