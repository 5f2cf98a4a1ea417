import type { Call } from '../../../src/core/index.js';
import { box, element } from '../ui/dom.js';
import type { Module } from '../rows.js';
import { noDialog } from '../ui/modal.js';
import { body, buttonRow, CENTRE, FIELD, submitOnEnter } from '../ui/parts.js';
import type { Stage } from '../ui/overlays.js';

interface Question {
  title: string;
  message: string;
  buttonLabels: readonly string[] | undefined;
  cancelable: number;
}

// A short message is centred as a block, and the lines of a long one start at the same edge.
const MESSAGE = 'display:table;margin:0 auto;white-space:pre-wrap;';
const UNDER_TITLE = 'margin-top:8px;font-size:15px;color:var(--_muted);';
const CODE = 'display:block;font:13px/1.5 ui-monospace,monospace';

/** The APIs that put a question in the middle of the screen. */
export function dialogs(stage: Stage): Module<'ui'> {
  const cancelAndOk = (): string[] => [stage.labels.cancel, stage.labels.ok];

  const ask = (call: Call, question: Question, css = ''): Promise<{ which: number }> =>
    stage.ask(call, ({ answer, cancel }) => {
      const { message, buttonLabels = cancelAndOk(), cancelable } = question;
      const name = question.title || stage.labels.notice;
      const title = message ? question.title : name;
      const look = MESSAGE + (title && message && UNDER_TITLE) + css;
      const row = buttonRow(buttonLabels, (which) => answer({ which }));
      return {
        name,
        panel: box(CENTRE, body(title, element('div', look, { id: 'message' }, message)), row),
        isAlert: true,
        focus: row.lastChild as HTMLElement,
        dismiss: cancelable ? cancel : undefined,
      };
    });

  return {
    alert: {
      whyUnavailable: noDialog,
      runCode(params) {
        const buttonLabels = [params.buttonName || stage.labels.ok];
        return ask(this.call, { ...params, buttonLabels }) as Promise<{ which: 0 }>;
      },
    },

    confirm: {
      whyUnavailable: noDialog,
      runCode(params) {
        return ask(this.call, params);
      },
    },

    showDebugDialog: {
      whyUnavailable: noDialog,
      async runCode({ debugInfo }) {
        const { debug, ok } = stage.labels;
        await ask(this.call, { title: debug, message: debugInfo, buttonLabels: [ok], cancelable: 1 }, CODE);
      },
    },

    prompt: {
      whyUnavailable: noDialog,
      runCode({ title, hint, text, lines, maxLength, buttonLabels = cancelAndOk(), cancelable }) {
        return stage.ask(this.call, ({ answer, cancel }) => {
          const name = title || stage.labels.enter;
          // An <input> would drop the line breaks of `text`.
          const rows = Math.max(lines, /[\r\n]/.test(text) ? 2 : 1);
          const attributes = { 'aria-label': name, placeholder: hint, ...(maxLength > 0 && { maxlength: maxLength }) };
          const css = `${FIELD}margin-top:14px;resize:none;overscroll-behavior:contain`;
          const field =
            rows > 1 ? element('textarea', css, { ...attributes, rows }) : element('input', css, attributes);
          field.value = text;
          const row = buttonRow(buttonLabels, (which) => answer({ which, content: field.value }));
          if (rows < 2) submitOnEnter(field, row);
          return { name, panel: box(CENTRE, body(name, field), row), dismiss: cancelable ? cancel : undefined };
        });
      },
    },
  };
}
