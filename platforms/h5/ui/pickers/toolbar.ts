import { box, element } from '../dom.js';
import { button, ONE_LINE } from '../parts.js';

/** A title between two buttons, at the head of a panel of wheels. The second is the main one. */
export function toolbar(title: string, labels: readonly string[], onPress: (which: number) => void): HTMLElement {
  const [first, second] = ['start;color:var(--_muted)', 'end;font-weight:600'].map((css, which) => {
    const node = button(`flex:1 0;white-space:nowrap;text-align:${css}`, () => onPress(which), labels[which]);
    // While a wheel coasts, a tap only stops it, and the browser sends no click.
    node.addEventListener('touchend', (event) => {
      const { clientX, clientY } = event.changedTouches[0]!;
      if ((node.getRootNode() as ShadowRoot).elementFromPoint(clientX, clientY) !== node) return;
      event.preventDefault();
      onPress(which);
    });
    return node;
  });
  const heading = element('h2', `margin:0;font:inherit;font-weight:600;${ONE_LINE}`, {}, title);
  return box('display:flex;align-items:center', first, heading, second);
}
