// Reads the READMEs and the manual: their code blocks, links and headings.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

const inFolders = (parent) => readdirSync(parent).map((name) => `${parent}/${name}/README.md`);

export const PAGES = [
  ...['README.md', ...['packages', 'test', 'examples'].flatMap(inFolders)].filter((path) => existsSync(path)),
  ...readdirSync('docs', { recursive: true })
    .map((name) => `docs/${name}`.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.md') && !path.startsWith('docs/api/')),
];

const MARK = /^<!--\s*(not run|simulate with|saved as):\s*(\S.*?)\s*-->\s*$/s;

/**
 * Each block has its `line`, `language` and `text`, the `marks` in the comments just above it, and as `output` the text
 * of a block without a language that follows it directly.
 */
export function parsePage(source) {
  const tokens = [];
  marked.walkTokens(marked.lexer(source), (token) => void (token.type === 'space' || tokens.push(token)));

  const blocks = [];
  const lines = source.split('\n');
  let line = 0;
  tokens.forEach((token, i) => {
    if (token.type !== 'code') return;
    const first = token.raw.split('\n')[0].trim();
    const start = 1 + lines.findIndex((text, at) => at >= line && text.trimEnd().endsWith(first));
    line = start - 1 + token.raw.trimEnd().split('\n').length;
    if (!token.lang && tokens[i - 1]?.lang) return void (blocks.at(-1).output = token.text);
    const marks = {};
    for (let j = i - 1; tokens[j]?.type === 'html' && MARK.test(tokens[j].raw); j--) {
      const [, name, value] = MARK.exec(tokens[j].raw);
      marks[name] = value;
    }
    blocks.push({ line: start, language: token.lang || 'text', text: token.text, marks });
  });

  const slugger = new GithubSlugger();
  const plain = (token) => token.tokens?.map(plain).join('') ?? token.text;
  return {
    blocks,
    links: tokens.filter(({ type }) => type === 'link' || type === 'image').map(({ href }) => href),
    anchors: tokens.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(plain(heading))),
  };
}

export const readPage = (path) => parsePage(readFileSync(path, 'utf8'));
