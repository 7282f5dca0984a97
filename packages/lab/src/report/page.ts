/** A self-contained HTML page: no script, and nothing fetched. All text passes through `escape`. */
import type { Figure } from './chart.js';
import type { Table } from './table.js';

export interface Section {
  readonly heading: string;
  readonly text?: string;
  readonly figures?: readonly Figure[];
  readonly tables?: readonly Table[];
  readonly command?: string;
}

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #111; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h1, h2, p { overflow-wrap: anywhere }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 30rem), 1fr)); gap: 1rem; align-items: start }
.figures svg { width: 100%; max-width: 680px; height: auto }
.figures .narrow { display: none; max-width: 420px }
@media (max-width: 38rem) {
  .figures .wide { display: none }
  .figures .narrow { display: block }
}
.table { overflow-x: auto }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: 0.2rem 0.7rem; text-align: right; border-bottom: 1px solid #e4e4e4 }
.name { text-align: left }
pre { background: #f4f4f4; padding: 1rem; overflow: auto; max-height: 32rem; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
@media (max-width: 48rem) {
  body { margin: 1rem auto; padding: 0 0.6rem }
  h1 { font-size: 1.4rem }
  table, tbody { display: block }
  thead { display: none }
  tr { display: flex; flex-wrap: wrap; gap: 0.2rem 1rem; padding: 0.5rem 0; border-bottom: 1px solid #ccc }
  td { min-width: 0; padding: 0; border: 0; text-align: left; overflow-wrap: anywhere }
  td::before { content: attr(data-head); display: block; color: #555; font-size: 11px }
}
`;

const escape = (text: unknown): string => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function tableAsHtml({ head, rows, nameColumns = 0, notes = [] }: Table): string {
  // On a phone a row wraps, and each cell shows its own heading.
  const attributes = (tag: string, i: number): string =>
    `${i < nameColumns ? ' class="name"' : ''}${tag === 'td' ? ` data-head="${escape(head[i])}"` : ''}`;
  const line = (tag: string, cells: Table['rows'][0]): string =>
    `<tr>${cells.map((cell, i) => `<${tag}${attributes(tag, i)}>${escape(cell ?? '-')}</${tag}>`).join('')}</tr>`;
  return [
    `<div class="table"><table><thead>${line('th', head)}</thead><tbody>`,
    ...rows.map((row) => line('td', row)),
    '</tbody></table></div>',
    ...notes.map((note) => `<p>${escape(note)}</p>`),
  ].join('\n');
}

const figureAsHtml = ({ wide, narrow }: Figure): string =>
  `<div class="wide">${wide}</div><div class="narrow">${narrow}</div>\n`;

function sectionAsHtml({ heading, text, figures, tables, command }: Section): string {
  return [
    `<h2>${escape(heading)}</h2>`,
    text && `<p>${escape(text)}</p>`,
    figures && `<div class="figures">\n${figures.map(figureAsHtml).join('')}</div>`,
    tables?.map(tableAsHtml).join('\n'),
    command && `<pre>${escape(command)}</pre>`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function htmlPage(title: string, summaries: readonly string[], sections: readonly Section[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escape(title)}</h1>
${summaries.map((summary) => `<p>${escape(summary)}</p>`).join('\n')}
${sections.map(sectionAsHtml).join('\n')}
</body>
</html>
`;
}
