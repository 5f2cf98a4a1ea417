import type { Redact } from '../../middleware/helpers/secrets.js';
import { checkOptions, rule, type Rule, type Rules } from '../core/helpers/index.js';
import { QuickError, type Quick } from '../core/index.js';
import { MAX_SIZE, readRedact, REDACT_OR_FALSE } from '../testing/options.js';
import { button, h, icon } from './dom.js';
import { watchCalls } from './history.js';
import { createLauncher } from './launcher.js';
import { createPanel } from './panel.js';
import { addStyles } from './styles.js';

export interface InspectorOptions {
  /** Shows the panel inside this element, filling it and always open, in place of the floating button. */
  container?: Element;
  /** Starts with the floating panel open. */
  open?: boolean;
  /** How many calls are kept. Default 200. */
  max?: number;
  /** More keys to hide, beside tokens, passwords, signatures and the like. `false` hides nothing. */
  redact?: Redact | false;
  /** About how many characters of JSON an exported tape has of each argument and each answer. Default 200,000. */
  maxSize?: number;
  /** The page's `style-src` nonce. Only engines before Chrome 73 and Safari 16.4 need it. */
  nonce?: string;
}

/** Not `null` either: that is a selector which found nothing. By its node type, so that another frame's counts. */
const ELEMENT: Rule = { expected: 'an element', test: (value) => (value as Node | null)?.nodeType === 1 };

/** How often an open panel looks at what sends no event: the clock, and the list of stages. */
const REFRESH = 250;

/**
 * Adds a floating button that opens a live list of the instance's calls. Returns the unmounter.
 *
 * @example if (location.search.includes('inspect')) mountInspector(quick);
 */
export function mountInspector(
  quick: Pick<Quick, 'events$' | 'pipeline' | 'canIUse'>,
  options: InspectorOptions = {},
): () => void {
  const rules: Rules<InspectorOptions> = {
    container: ELEMENT,
    open: rule.onlyWarns(rule.orNull(rule.boolean)),
    max: rule.count,
    redact: REDACT_OR_FALSE,
    maxSize: MAX_SIZE,
    nonce: rule.onlyWarns(rule.orNull(rule.text)),
  };
  checkOptions('mountInspector', options, rules, { nonObject: 'warn' });
  const { container, open = false, max = 200, redact, maxSize = 200_000, nonce } = options;
  if (typeof document === 'undefined') {
    throw new QuickError('unsupported', 'mountInspector needs a document; call it in the browser only');
  }

  let frame = 0;
  let refresher: ReturnType<typeof setInterval> | undefined;
  const history = watchCalls(quick, max, { isSecret: readRedact(redact), maxSize }, () => {
    frame ||= requestAnimationFrame(render);
  });
  const closeButton = button(
    { class: 'close', 'aria-label': 'Close the inspector' },
    close,
    icon('M6 6l12 12M18 6L6 18'),
  );
  const panel = createPanel(history, () => quick.pipeline, container ? undefined : closeButton);
  const launcher = createLauncher(history, () => {
    setOpen(true);
    panel.element.focus();
  });

  function render(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    (panel.element.hidden ? launcher : panel).render();
  }

  function setOpen(isOpen: boolean): void {
    panel.element.hidden = !isOpen;
    launcher.element.hidden = isOpen;
    clearInterval(refresher);
    if (isOpen) refresher = setInterval(render, REFRESH);
    render();
  }

  function close(): void {
    setOpen(false);
    launcher.element.focus();
  }

  const attributes = { class: container ? 'inline' : 'floating', lang: 'en', 'aria-label': 'quick-dispatch inspector' };
  const section = h('section', attributes, !container && launcher.element, panel.element);
  section.onkeydown = (event) => {
    // What is typed into the filter is no shortcut of the page's.
    if (event.key !== 'Tab') event.stopPropagation();
    if (event.key === 'Escape' && !container && !panel.element.hidden) close();
  };
  // A tag of its own, so that no rule of the page's for div reaches it.
  const host = document.createElement('quick-inspector');
  if (container) host.setAttribute('data-inline', '');
  const root = host.attachShadow({ mode: 'open' });
  root.append(section);
  // Beside the body, which may not exist yet, be replaced, or have a transform that moves what is fixed.
  (container ?? document.documentElement).append(host);
  addStyles(root, nonce);
  setOpen(open || !!container);

  return () => {
    history.stop();
    cancelAnimationFrame(frame);
    clearInterval(refresher);
    panel.destroy();
    host.remove();
  };
}
