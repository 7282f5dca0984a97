// Whether the worker is busy, and for how long it has been.
import { byId } from './elements.js';

const TICK_MILLISECONDS = 100;

let clock: ReturnType<typeof setInterval> | undefined;

/** The time is shown apart from the status, which a screen reader speaks at every change. */
function showElapsed(text: string): void {
  for (const id of ['elapsed', 'glance-elapsed']) byId(id).textContent = text;
}

/** Each call with `busy` starts the clock from 0. */
export function showStatus(state: 'busy' | 'done' | 'cancelled', status: string): void {
  byId('results').dataset.state = state;
  byId('status').textContent = status;
  byId<HTMLButtonElement>('cancel').disabled = state !== 'busy';
  byId('cancel').hidden = state === 'cancelled';
  byId('retry').hidden = state !== 'cancelled';

  clearInterval(clock);
  showElapsed('');
  if (state !== 'busy') return;
  const start = performance.now();
  clock = setInterval(
    () => showElapsed(`${((performance.now() - start) / 1e3).toFixed(1)} s elapsed`),
    TICK_MILLISECONDS,
  );
}
