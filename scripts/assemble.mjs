// Fills dist/ of the root package, which is what an install from a git URL gets: a copy of each package's build, in
// which imports of @rs/* are relative paths. The root package so depends on no @rs package, and no registry has one.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

/** An import, export or require of an @rs package, on a line that is no part of a doc comment. */
const SPECIFIER = /^(?!\s*\/?\*)(.*\b(?:from |import ?\(?|require\())(['"])@rs\/([\w-]+)(?:\/(\w+))?\2/gm;

function relocated(text, extension) {
  const next = text.replace(SPECIFIER, (_, start, quote, name, entry = 'index') => {
    return `${start}${quote}../${name}/${entry}.${extension}${quote}`;
  });
  return next === text ? text : relocated(next, extension);
}

rmSync('dist', { recursive: true, force: true });
for (const folder of JSON.parse(readFileSync('package.json', 'utf8')).workspaces) {
  const target = `dist/${basename(folder)}`;
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(`${folder}/dist`)) {
    const text = readFileSync(`${folder}/dist/${file}`, 'utf8');
    if (file.endsWith('.map')) {
      // Specifiers end their lines, so the mappings still hold. Each package keeps its sources apart in a debugger.
      const map = JSON.parse(text);
      map.sources = map.sources.map((source) => source.replace(/^\.\.\//, `../../${folder}/`));
      writeFileSync(`${target}/${file}`, JSON.stringify(map));
    } else {
      writeFileSync(`${target}/${file}`, relocated(text, /\.c[jt]s$/.test(file) ? 'cjs' : 'js'));
    }
  }
}
writeFileSync('dist/rs-lab.js', "#!/usr/bin/env node\nimport './lab/cli.js';\n", { mode: 0o755 });
