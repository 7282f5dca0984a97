// The received word as a grid of buttons, and the scale under the error slider.
import type { Damage } from '../damage.js';
import { hex } from '../text.js';
import { byId, html } from './elements.js';

/** Keeps the buttons while the length stays, so that the keyboard focus survives. */
export function showWord(word: readonly number[], bits: number, { errors, erasures }: Damage): void {
  const grid = byId('word');
  if (grid.children.length !== word.length) grid.replaceChildren(...word.map((_, value) => html('button', { value })));
  grid.classList.toggle('narrow', bits <= 4);
  word.forEach((symbol, i) => {
    const button = grid.children[i] as HTMLElement;
    const state = erasures.has(i) ? 'erased' : errors.has(i) ? 'error' : 'intact';
    button.className = state;
    button.textContent = state === 'erased' ? '?' : hex(symbol, bits);
    button.title = `position ${i}: ${state}`;
  });
}

/** Which numbers of errors, up to `most`, each decoder is sure to survive. */
export function showZones(unique: number, list: number, most: number): void {
  const reach = Math.max(unique, list);
  const zones = [
    { tone: 'good', from: 0, to: unique, label: 'unique' },
    { tone: 'listed', from: unique + 1, to: reach, label: 'list only' },
    { tone: 'bad', from: reach + 1, to: most, label: 'lost' },
  ].filter(({ from, to }) => from <= to);
  byId('zones').replaceChildren(
    ...zones.map(({ tone, from, to }) => {
      const band = html('span', { class: tone });
      band.style.flexGrow = String(Math.min(most, to + 0.5) - Math.max(0, from - 0.5));
      return band;
    }),
  );
  byId('zone-legend').replaceChildren(
    ...zones.map(({ tone, from, to, label }) => {
      const range = tone === 'bad' ? `${from} or more` : from === to ? from : `${from} to ${to}`;
      return html('span', { class: tone }, `${label}: ${range}`);
    }),
  );
}
