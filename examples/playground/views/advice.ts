// What the page has to say about a link or a radius, with a button for each way out.
import type { Advice, Offer } from '../plan.js';
import { byId, html } from './elements.js';

export function showLinkNotice(text = ''): void {
  byId('link-notice').textContent = text;
}

export function showAdvice(advice: Advice | undefined, take: (offer: Offer) => void): void {
  if (!advice) return byId('advice').replaceChildren();
  const buttons = advice.offers.map((offer) => {
    const button = html('button', {}, offer.label);
    button.addEventListener('click', () => {
      take(offer);
      // The button is gone, and the keyboard needs a place to go on from.
      byId('radius').focus({ preventScroll: true });
    });
    return button;
  });
  byId('advice').replaceChildren(html('p', {}, advice.sentences.join(' ')), html('div', { class: 'row' }, ...buttons));
}
