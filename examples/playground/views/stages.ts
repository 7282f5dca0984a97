// A bar for the time of each stage of list decoding.
import type { Decoded } from '../jobs.js';
import { duration } from '../quantities.js';
import { html, note } from './elements.js';

export function stagesView({ milliseconds, runs }: Decoded): HTMLElement[] {
  const total = Object.values(milliseconds).reduce((sum, time) => sum + time, 0);
  const rows = Object.entries(milliseconds).map(([stage, time]) => {
    const bar = html('div', { class: 'bar' });
    bar.style.width = `${(100 * time) / total}%`;
    return html('div', { class: 'stage' }, html('span', {}, stage), bar, html('span', {}, duration(time)));
  });
  return [...rows, note(`${duration(total)} in all, ${runs === 1 ? 'from one run' : `as the mean of ${runs} runs`}.`)];
}
