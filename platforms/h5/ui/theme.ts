import { on } from '../../shared/on.js';
import { element } from './dom.js';
import { pageScale } from './page-scale.js';

/** The defaults of each `--quick-<name>` that a page may set. Our styles read the outcome as `--_<name>`. */
const COLORS = {
  accent: { light: '#0a62d0', dark: '#6cb2ff' },
  background: { light: '#fff', dark: '#2a2a2d' },
  text: { light: '#1b1b1f', dark: '#f3f3f5' },
  muted: { light: '#5d5d66', dark: '#b4b4bc' },
  line: { light: '#dcdce1', dark: '#48484e' },
  backdrop: { light: 'rgba(0,0,0,.35)', dark: 'rgba(0,0,0,.55)' },
};

/** The style of the element that is given to `isolate`. */
export const OUTERMOST =
  'position:fixed;box-sizing:border-box;border:0;color:var(--_text);font:17px/1.4 sans-serif;' +
  'font-family:var(--quick-font,system-ui,sans-serif);word-break:break-word;-webkit-text-size-adjust:100%;';

export interface Isolated {
  /** The `<quick-ui>` element that holds the shadow root. */
  readonly shadowHost: HTMLElement;
  appendTo(parent: HTMLElement): void;
  remove(): void;
}

/**
 * Puts `content` into an open shadow root, out of reach of the page's styles. Its colours follow the page's
 * `--quick-` properties and the system's scheme, and its size follows the scale of the page's viewport.
 */
export function isolate(content: HTMLElement, lang: string): Isolated {
  const shadowHost = element('quick-ui' as 'div', 'all:initial;position:absolute', { lang });
  shadowHost.attachShadow({ mode: 'open' }).append(content);
  // The DOMs of test runners have no `matchMedia`, or a stub of it.
  const prefersDark = self.matchMedia?.('(prefers-color-scheme:dark)');

  function colorScheme(): 'light' | 'dark' {
    const forced = getComputedStyle(shadowHost).getPropertyValue('--quick-color-scheme').trim();
    if (forced === 'light' || forced === 'dark') return forced;
    return prefersDark?.matches ? 'dark' : 'light';
  }

  function setColors(): void {
    const scheme = colorScheme();
    content.style.setProperty('color-scheme', scheme);
    for (const [name, defaults] of Object.entries(COLORS)) {
      content.style.setProperty(`--_${name}`, `var(--quick-${name},${defaults[scheme]})`);
    }
  }

  // CSS `zoom` would be shorter, but it also enlarges `vh` and the safe-area insets, and older Firefox has none.
  const setScale = (): void => content.style.setProperty('--_scale', `${pageScale()}`);

  const removers = [on(prefersDark, 'change', setColors), on(self, 'resize', setScale)];
  return {
    shadowHost,
    appendTo(parent) {
      parent.append(shadowHost);
      setColors();
      setScale();
    },
    remove() {
      for (const remove of removers) remove();
      shadowHost.remove();
    },
  };
}
