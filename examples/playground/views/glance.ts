// A bar at the foot of the window that repeats the verdicts while either is off the screen, and leads to them.
import type { Reply } from '../jobs.js';
import { byId } from './elements.js';

/** The part of the window that the bar itself covers. */
const COVERED = '0px 0px -70px 0px';

const sights = new Map<Reply['decoder'], IntersectionObserver>();
const isSeen = { unique: true, list: true };

/** `verdict` is the element whose text the bar repeats. */
export function showGlance(decoder: Reply['decoder'], verdict: HTMLElement, tone: string): void {
  Object.assign(byId(`glance-${decoder}`), { className: tone, textContent: verdict.textContent });
  const sight = new IntersectionObserver(
    (entries) => {
      isSeen[decoder] = entries.at(-1)!.intersectionRatio > 0.9;
      byId('glance').hidden = isSeen.unique && isSeen.list;
    },
    { rootMargin: COVERED, threshold: 0.9 },
  );
  sight.observe(verdict);
  sights.get(decoder)?.disconnect();
  sights.set(decoder, sight);
}
