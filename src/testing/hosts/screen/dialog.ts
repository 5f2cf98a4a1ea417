// Draws one question as a modal `<dialog>`.
import { button, element } from './dom.js';
import type { Field, Question } from './questions.js';

function drawField({ type, value, hint, options = [] }: Field, name: string): HTMLInputElement | HTMLSelectElement {
  const choices = options.map((text, index) => element('option', { value: String(index) }, text));
  const size = String(Math.max(2, Math.min(choices.length, 6)));
  const field = type === 'select' ? element('select', { size }, ...choices) : element('input', { type });
  field.setAttribute('aria-label', name);
  if (hint) field.setAttribute('placeholder', hint);
  // A native picker always holds a value, where a date input can be emptied.
  field.required = type !== 'text';
  field.value = value;
  return field;
}

/** Resolves once the user has answered. If the dialog is taken off the page before that, it never does. */
export function drawDialog<Result>(
  parent: Node,
  mark: string,
  question: Question<Result>,
): Promise<Result | 'cancelled'> {
  const { title, message, buttons, isList, dismissed } = question;
  const field = question.field && drawField(question.field, title || question.field.hint || 'Text');

  return new Promise((resolve) => {
    function finish(answer: Result | 'cancelled'): void {
      dialog.onclose = null;
      // Closing gives the focus back to where it was.
      dialog.close();
      dialog.remove();
      resolve(answer);
    }

    function press(which: number): void {
      const answer = question.read(which, field?.value ?? '');
      if (answer === 'cancelled' || (field?.reportValidity() ?? true)) finish(answer);
    }

    const dialog = element(
      'dialog',
      { 'aria-label': [mark, title].filter(Boolean).join(': '), class: isList ? 'list' : '' },
      element('p', { class: 'mark' }, mark),
      title && element('h2', {}, title),
      message && element('p', { class: 'message', tabindex: '0' }, message),
      field,
      element('div', { class: 'buttons' }, ...buttons.map((label, which) => button(label, () => press(which)))),
    );
    // A browser closes a dialog at the second Escape even if the first was refused, so it is opened again.
    dialog.onclose = () => (dismissed ? finish(dismissed) : dialog.showModal());
    parent.appendChild(dialog);
    dialog.showModal();
    (field ?? dialog.querySelector('button'))?.focus();
  });
}
