// The panel at the foot of the screen that holds a picker's wheels or fields, with Cancel and OK.
import { box, element } from '../dom.js';
import type { View } from '../modal.js';
import type { Dialog } from '../overlays.js';
import { BOTTOM_PANEL, button, buttonRow, ONE_LINE, panelBody, submitOnEnter } from '../parts.js';
import { scrollToChoice, type Column } from './wheel.js';

/** `read` gives the result when the user presses OK. */
type Sheet = <Result>(title: string, controls: HTMLElement[], dialog: Dialog<Result>, read: () => Result) => View;

const TOOLBAR_TITLE = `margin:0;font:inherit;font-weight:600;${ONE_LINE}`;
const WHEELS = 'display:flex;align-items:center;overflow:hidden;padding:0 8px 12px';

function toolbarButton(css: string, onPress: () => void, label: string): HTMLElement {
  const node = button(`flex:1 0;white-space:nowrap;${css}`, onPress, label);
  // While a wheel coasts, a tap only stops it, and the browser sends no click.
  node.addEventListener('touchend', (event) => {
    const { clientX, clientY } = event.changedTouches[0]!;
    if ((node.getRootNode() as ShadowRoot).elementFromPoint(clientX, clientY) !== node) return;
    event.preventDefault();
    onPress();
  });
  return node;
}

export const sheetOfWheels: Sheet = (title, groups, { labels, answer, cancel }, read) => {
  const toolbar = box(
    'display:flex;align-items:center',
    toolbarButton('text-align:start;color:var(--_muted)', cancel, labels.cancel),
    element('h2', TOOLBAR_TITLE, {}, title),
    toolbarButton('text-align:end;font-weight:600', () => answer(read()), labels.ok),
  );
  const content = box(WHEELS, ...groups);
  submitOnEnter(content, toolbar);
  const wheels = [...content.querySelectorAll<Column>('[role=slider]')];
  return {
    name: title,
    panel: box(BOTTOM_PANEL, toolbar, content),
    focus: wheels[0],
    dismiss: cancel,
    dismissesOnBackdrop: true,
    onAttach: () => wheels.forEach(scrollToChoice),
  };
};

export const sheetOfFields: Sheet = (title, fields, { labels, answer, cancel }, read) => {
  const content = box('margin-top:14px', ...fields);
  const inputs = [...content.querySelectorAll('input')];
  // A user can type what lies outside the range. The browser then says so, and the sheet stays.
  const submit = (): void => {
    if (inputs.every((input) => input.reportValidity())) answer(read());
  };
  const buttons = buttonRow([labels.cancel, labels.ok], (which) => (which === 0 ? cancel() : submit()));
  for (const input of inputs) submitOnEnter(input, buttons);
  return {
    name: title,
    panel: box(BOTTOM_PANEL, panelBody(title, content), buttons),
    dismiss: cancel,
    dismissesOnBackdrop: true,
  };
};
