import { on } from '../../shared/on.js';
import { element } from './dom.js';

/** The light and the dark default of each `--quick-<name>`. Styles read the outcome as `--_<name>`. */
const COLORS = {
  accent: ['#0a62d0', '#6cb2ff'],
  background: ['#fff', '#2a2a2d'],
  text: ['#1b1b1f', '#f3f3f5'],
  muted: ['#5d5d66', '#b4b4bc'],
  line: ['#dcdce1', '#48484e'],
  backdrop: ['rgba(0,0,0,.35)', 'rgba(0,0,0,.55)'],
};

/** For the outermost element in a shadow root. */
export const BASE =
  'position:fixed;box-sizing:border-box;border:0;color:var(--_text);font:17px/1.4 sans-serif;' +
  'font-family:var(--quick-font,system-ui,sans-serif);word-break:break-word;-webkit-text-size-adjust:100%;';

/** An element on its own, out of reach of the page's styles. */
export interface Island {
  readonly host: HTMLElement;
  /** Reads the colour scheme. The host must be in the page. */
  paint(): void;
  remove(): void;
}

/** Puts `content` into an open shadow root whose colours follow the page's properties and the system's scheme. */
export function island(content: HTMLElement, lang: string): Island {
  const host = element('quick-ui' as 'div', 'all:initial;position:absolute', { lang });
  host.attachShadow({ mode: 'open' }).append(content);
  // The DOMs of test runners have no `matchMedia`, or a stub of it.
  const system = self.matchMedia?.('(prefers-color-scheme:dark)');
  const paint = (): void => {
    const forced = getComputedStyle(host).getPropertyValue('--quick-color-scheme').trim();
    const isDark = forced === 'dark' || (forced !== 'light' && system?.matches);
    content.style.setProperty('color-scheme', isDark ? 'dark' : 'light');
    for (const [name, [light, dark]] of Object.entries(COLORS)) {
      content.style.setProperty(`--_${name}`, `var(--quick-${name},${isDark ? dark : light})`);
    }
  };
  const unlisten = on(system, 'change', paint);
  return {
    host,
    paint,
    remove() {
      unlisten();
      host.remove();
    },
  };
}
