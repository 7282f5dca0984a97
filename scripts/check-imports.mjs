// Fails if, in any folder of the given trees, the imports among its files and subfolders form a circle. Type imports and
// dynamic imports count. dependency-cruiser reads the imports; its own rules compare files with files or folders with
// folders, and so would pass a circle between a file and the folder beside it.
import { cruise } from 'dependency-cruiser';

const trees = process.argv.slice(2);
const { output } = await cruise(trees, { tsPreCompilationDeps: true, doNotFollow: 'node_modules' });

/** From each file or folder to its siblings, with one import as the witness of each arrow. */
const arrows = new Map();
const problems = [];
for (const { source, dependencies } of output.modules) {
  for (const { module, resolved, couldNotResolve } of dependencies.filter(({ module }) => module.startsWith('.'))) {
    // The build writes the generated files, which import nothing.
    if (couldNotResolve && !module.endsWith('.generated.js')) problems.push(`${source}: cannot find ${module}`);
    if (couldNotResolve) continue;
    const paths = [source, resolved].map((path) => path.split('/'));
    const depth = paths[0].findIndex((name, i) => name !== paths[1][i]);
    const [from, to] = paths.map((path) => path.slice(0, depth < 0 ? undefined : depth + 1).join('/'));
    arrows.set(from, (arrows.get(from) ?? new Map()).set(to, `${source} imports ${resolved}`));
  }
}

const seen = new Set();
function visit(node, trail) {
  if (trail.includes(node)) {
    const circle = [...trail.slice(trail.indexOf(node)), node];
    const witnesses = circle.slice(1).map((to, i) => arrows.get(circle[i]).get(to));
    problems.push([`import circle: ${circle.join(' -> ')}`, ...witnesses].join('\n  '));
  } else if (!seen.has(node)) {
    seen.add(node);
    for (const next of arrows.get(node)?.keys() ?? []) visit(next, [...trail, node]);
  }
}
for (const node of arrows.keys()) visit(node, []);

if (arrows.size === 0) problems.push(`found no imports in ${trees.join(', ')}`);
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
}
