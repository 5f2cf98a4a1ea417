// The APIs that put a question in the middle of the screen.
import type { Call } from '../../../src/core/index.js';
import type { BrowserRows } from '../rows.js';
import { box, element } from '../ui/dom.js';
import type { Labels } from '../ui/labels.js';
import { whyNoDialog } from '../ui/modal.js';
import type { Overlays } from '../ui/overlays.js';
import { buttonRow, CENTRE_PANEL, FIELD, mainButtonOf, panelBody, submitOnEnter } from '../ui/parts.js';

interface Question {
  title: string;
  message: string;
  /** Default: Cancel and OK. */
  buttonLabels: readonly string[] | undefined;
  cancelable: number;
}

// A short message is centred as a block, and the lines of a long one start at the same edge.
const MESSAGE = 'display:table;margin:0 auto;white-space:pre-wrap;';
const UNDER_TITLE = 'margin-top:8px;font-size:15px;color:var(--_muted);';
const CODE = 'display:block;font:13px/1.5 ui-monospace,monospace';
const TEXT_FIELD = `${FIELD}margin-top:14px;resize:none;overscroll-behavior:contain`;

const cancelAndOk = ({ cancel, ok }: Labels): string[] => [cancel, ok];

function askQuestion(question: Question, overlays: Overlays, call: Call, messageCss = ''): Promise<{ which: number }> {
  const { labels } = overlays;
  const { title, message, buttonLabels = cancelAndOk(labels), cancelable } = question;
  return overlays.ask(call, ({ answer, cancel }) => {
    const name = title || labels.notice;
    // With neither a title nor a message, there would be only buttons.
    const heading = message ? title : name;
    const css = MESSAGE + (title && message ? UNDER_TITLE : '') + messageCss;
    const buttons = buttonRow(buttonLabels, (which) => answer({ which }));
    return {
      name,
      panel: box(CENTRE_PANEL, panelBody(heading, element('div', css, { id: 'message' }, message)), buttons),
      isAlert: true,
      focus: mainButtonOf(buttons),
      dismiss: cancelable ? cancel : undefined,
    };
  });
}

export const dialogs: BrowserRows<'ui'> = {
  alert: {
    whyUnavailable: whyNoDialog,
    run(params, { overlays }, { call }) {
      const buttonLabels = [params.buttonName || overlays.labels.ok];
      return askQuestion({ ...params, buttonLabels }, overlays, call) as Promise<{ which: 0 }>;
    },
  },

  confirm: {
    whyUnavailable: whyNoDialog,
    run: (params, { overlays }, { call }) => askQuestion(params, overlays, call),
  },

  showDebugDialog: {
    whyUnavailable: whyNoDialog,
    async run({ debugInfo }, { overlays }, { call }) {
      const { debug, ok } = overlays.labels;
      await askQuestion({ title: debug, message: debugInfo, buttonLabels: [ok], cancelable: 1 }, overlays, call, CODE);
    },
  },

  prompt: {
    whyUnavailable: whyNoDialog,
    run(params, { overlays }, { call }) {
      const { labels } = overlays;
      const { title, hint, text, lines, maxLength, buttonLabels = cancelAndOk(labels), cancelable } = params;
      return overlays.ask(call, ({ answer, cancel }) => {
        const name = title || labels.enter;
        // An <input> would drop the line breaks of `text`.
        const isMultiline = lines > 1 || /[\r\n]/.test(text);
        const attributes = { 'aria-label': name, placeholder: hint, maxlength: maxLength > 0 ? maxLength : undefined };
        const field = isMultiline
          ? element('textarea', TEXT_FIELD, { ...attributes, rows: Math.max(lines, 2) })
          : element('input', TEXT_FIELD, attributes);
        field.value = text;
        const buttons = buttonRow(buttonLabels, (which) => answer({ which, content: field.value }));
        if (!isMultiline) submitOnEnter(field, buttons);
        return {
          name,
          panel: box(CENTRE_PANEL, panelBody(name, field), buttons),
          dismiss: cancelable ? cancel : undefined,
        };
      });
    },
  },
};
