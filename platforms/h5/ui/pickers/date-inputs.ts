import { element } from '../dom.js';
import { FIELD } from '../parts.js';
import type { DateControls, DateField, Range } from './ranges.js';

// Without `appearance`, iOS ignores the width.
const INPUT = `${FIELD}-webkit-appearance:none`;
const CAPTION = 'display:block;margin-top:12px;font-size:14px;color:var(--_muted)';

const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

/** The browser's own field. It is valid only while it has a value within the range. */
function input({ type, name }: DateField, { min, max, start }: Range): HTMLInputElement {
  const node = element('input', INPUT, { type, value: start, min, max, required: '', 'aria-label': name });
  // Desktop Safari and Firefox have no month input, and show a text field that checks nothing.
  if (type === 'month' && node.type !== type) {
    node.oninput = () => {
      const { value } = node;
      const isValid = MONTH.test(value) && value >= min && value <= max;
      node.setCustomValidity(isValid ? '' : `${min} – ${max}`);
    };
  }
  return node;
}

/** The time is limited only on the first day and the last. */
function dateAndTime(dateField: DateField, timeField: DateField, range: Range): HTMLInputElement[] {
  const [minDate = '', minTime = ''] = range.min.split(' ');
  const [maxDate = '', maxTime = ''] = range.max.split(' ');
  const [startDate = '', startTime = ''] = range.start.split(' ');
  const date = input(dateField, { min: minDate, max: maxDate, start: startDate });
  const time = input(timeField, { min: '', max: '', start: startTime });
  const limitTime = (): void => {
    time.min = date.value === minDate ? minTime : '00:00';
    time.max = date.value === maxDate ? maxTime : '23:59';
  };
  date.oninput = limitTime;
  limitTime();
  return [date, time];
}

/** An `<input>` for one field, or one each for a date and a time. */
export function dateInputs(fields: DateField[], range: Range): DateControls {
  const [first, second] = fields as [DateField, DateField?];
  if (!second) {
    const only = input(first, range);
    return { elements: [only], read: () => only.value };
  }
  const inputs = dateAndTime(first, second, range);
  return {
    elements: inputs.map((node, index) => element('label', CAPTION, {}, fields[index]!.name, node)),
    read: () => inputs.map(({ value }) => value).join(' '),
  };
}
