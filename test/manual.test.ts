// Runs the code blocks of the READMEs and the manual against the build, each page in order in a folder of its own.
//
// `js` and `ts` blocks run as ES modules, and both must compile as strict TypeScript. `sh` blocks run in bash, and `json`
// blocks are parsed. A block without a language that directly follows one of them is what it must print; use `text` for
// output that varies. A comment above a block marks it:
//   <!-- not run: REASON -->        it is too slow, or is covered elsewhere
//   <!-- simulate with: FLAGS -->   the test adds these flags to each `rs-lab simulate`, to make it quick
//   <!-- saved as: FILE -->         later blocks of the page find it in this file
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inspectBlock, runBlock, scratchProject } from './manual/blocks.js';
import { typeErrors } from './manual/types.js';
import { PAGES, parsePage, readPage } from './manual/pages.js';

function brokenLinks(page, links) {
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && target.endsWith('.md') && !readPage(target).anchors.includes(anchor));
  });
}

function withProject() {
  const project = { folder: '' };
  beforeAll(() => void (project.folder = scratchProject()));
  afterAll(() => rmSync(project.folder, { recursive: true }));
  return project;
}

describe.each(PAGES)('%s', (page) => {
  const { blocks, links } = readPage(page);
  const project = withProject();

  test('local links resolve', () => expect(brokenLinks(page, links)).toEqual([]));

  for (const block of blocks.filter(({ language, marks }) => language !== 'text' || marks['saved as'])) {
    const reason = block.marks['not run'];
    const name = `the ${block.language} block at line ${block.line}${reason ? ` is not run: ${reason}` : ''}`;
    test(name, ({ skip }) => {
      if (!reason) return runBlock(block, project.folder);
      inspectBlock(block, project.folder);
      skip();
    });
  }
});

describe.skipIf(process.env.RS_SKIP_TYPES)('as strict TypeScript', () => {
  const project = withProject();

  test('every library example compiles', () => {
    const blocks = PAGES.flatMap((page) => readPage(page).blocks.map((block) => ({ page, ...block })));
    const programs = readdirSync('examples', { recursive: true })
      .filter((name) => name.endsWith('.mjs'))
      .map((name) => ({ page: `examples/${name}`, line: 0, language: 'js', marks: { 'saved as': name } }))
      .map((program) => ({ ...program, text: readFileSync(program.page, 'utf8') }));
    expect(typeErrors([...blocks, ...programs], project.folder)).toEqual([]);
  });

  test('an example that only runs is caught', () => {
    const text = "import { fieldFromSpec } from '@rs/field';\nconsole.log(fieldFromSpec({ order: 4 }).one ^ 1);";
    const blocks = [{}, { 'saved as': 'module.mjs' }].map((marks) => ({
      page: 'a.md',
      line: 7,
      language: 'js',
      text,
      marks,
    }));
    const caught = expect.stringMatching(/^a\.md:9: TS2365/);
    expect(typeErrors(blocks, project.folder)).toEqual([caught, caught]);
  });
});

test('the index of the manual links to every page', () => {
  const linked = readPage('docs/README.md').links.map((link) => `docs/${link}`);
  expect(PAGES.filter((page) => page.startsWith('docs/') && !linked.includes(page))).toEqual(['docs/README.md']);
});

describe('examples', () => {
  const project = withProject();
  test.each(readdirSync('examples').filter((name) => name.endsWith('.mjs')))('%s runs', (name) => {
    const printed = execFileSync(process.execPath, [`examples/${name}`], { cwd: project.folder, encoding: 'utf8' });
    expect(printed).not.toMatch(/undefined|NaN/);
    if (name !== 'demo.mjs') return;
    expect(printed).toMatch(
      /11 errors: wu, multiplicity \d+, list size \d+\n +power-series roots of the interpolant: [1-9]/,
    );
    expect(printed).toContain('at distance 11: "Johnson"');
  });
});

describe('these checks', () => {
  const project = withProject();
  const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;

  test.each([
    ['an exception', fenced('js', 'missing();'), /missing is not defined/],
    ['a failure inside a pipe', fenced('sh', 'false | cat\ntrue'), /ended with 1/],
    ['other output', fenced('sh', 'echo 1') + fenced('', '2'), /strictly equal/],
    ['broken JSON', fenced('json', '{,}'), /JSON/],
    ['a block in a list', `- item\n\n  \`\`\`sh\n  false\n  \`\`\`\n`, /ended with 1/],
    ['a language that cannot run', fenced('python', 'pass'), /not run: REASON/],
    ['an unmarked install', fenced('sh', 'npm --version'), /not run: REASON/],
  ])('catch %s', (_, source, message) => {
    expect(() => runBlock(parsePage(source).blocks[0], project.folder)).toThrow(message);
  });

  test('catch a missing script, page or heading', () => {
    expect(() => inspectBlock({ language: 'sh', text: 'npm run nothing' }, project.folder)).toThrow(/no script/);
    const links = ['roots.md#functions', 'roots.md#nothing', 'nothing.md'];
    expect(brokenLinks('docs/reference/fields.md', links)).toEqual(links.slice(1));
  });
});
