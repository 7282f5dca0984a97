// Compiles each AssemblyScript kernel and embeds the binaries in a TypeScript module.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

// SHIFT is log2 of the bytes that one element takes. An add-on works in the memory of another kernel.
const KERNELS = [
  { name: 'PRIME', entry: 'prime/index.ts', shift: 2 },
  { name: 'BINARY_8', entry: 'binary/index.ts', shift: 0 },
  { name: 'BINARY_16', entry: 'binary/index.ts', shift: 1 },
  { name: 'LINEAR', entry: 'linear/index.ts', shift: 1, isAddOn: true },
  { name: 'EXTENSION', entry: 'extension/index.ts', shift: 2, isAddOn: true },
  { name: 'NARROW', entry: 'narrow/index.ts', shift: 2, isAddOn: true },
  { name: 'PRIME_32', entry: 'wide/half.ts', shift: 2, isAddOn: true },
  { name: 'PRIME_64', entry: 'wide/whole.ts', shift: 3, isAddOn: true },
  { name: 'BIG_PRIME', entry: 'big/index.ts', shift: 2, isAddOn: true },
  { name: 'GOLDILOCKS', entry: 'goldilocks/index.ts', shift: 3 },
];

async function compile({ entry, shift, isAddOn }) {
  let binary;
  const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--use', `SHIFT=${shift}`];
  // This warns of vectors in the signatures of functions that only other kernel files import.
  flags.push('--disableWarning', '112');
  if (isAddOn) flags.push('--importMemory', '--zeroFilledMemory', '--memoryBase', '4096');
  // RS_KERNEL_NAMES keeps function names, for profilers.
  if (process.env.RS_KERNEL_NAMES) flags.push('--debug');
  const { error } = await asc.main([`packages/field/assembly/${entry}`, '--outFile', 'kernel.wasm', ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw error;
  // The engines do not inline, and a call spills every vector register: inline all loop-free helpers here.
  const module = binaryen.readBinary(binary);
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals, NontrappingFPToInt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals | NontrappingFPToInt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(400);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  module.optimize();
  module.optimize();
  if (process.env.RS_KERNEL_NAMES) binaryen.setDebugInfo(true);
  return Buffer.from(module.emitBinary()).toString('base64');
}

let source = '// Written by scripts/compile-kernels.mjs.\n';
for (const kernel of KERNELS) source += `export const ${kernel.name}: string = '${await compile(kernel)}';\n`;
mkdirSync('packages/field/src/simd', { recursive: true });
writeFileSync('packages/field/src/simd/binaries.generated.ts', source);
