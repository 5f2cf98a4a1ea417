import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import type { Transport } from './transport.js';

/**
 * Calls `leave` when this page goes away, and `back` if it then returns from the back-forward cache.
 * Returns a function that stops watching. Outside a page it does nothing.
 */
export function watchPage(transport: Transport, leave: () => void, back: () => void): () => void {
  // React Native has a `window`, but no `document`.
  if (typeof document !== 'object' || typeof window !== 'object') return () => {};
  const page = realWindow<Window>();
  let left = false;
  const onHide = ({ persisted }: PageTransitionEvent): void => {
    // A frame or a worker is frozen and thawed along with the page, so that link holds. A native app runs on.
    left = !persisted || !transport.structured;
    if (left) leave();
  };
  const onShow = (): void => {
    if (left) back();
    left = false;
  };
  const stops = [on(page, 'pagehide', onHide), on(page, 'pageshow', onShow)];
  return () => stops.forEach((stop) => stop());
}
