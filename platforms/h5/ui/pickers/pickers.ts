// The pickers: wheels on a touch screen, else the browser's own controls.
import type { Catalog, ParamsOf, PickerItem, ResultOf } from '../../../../src/catalog/index.js';
import { box, element } from '../dom.js';
import type { Labels } from '../labels.js';
import type { View } from '../modal.js';
import { body, BOTTOM, buttonRow, FIELD, ONE_LINE, submitOnEnter } from '../parts.js';
import type { Outcome } from '../overlays.js';
import { dateWheels, pad, type Field, type Kind, type Years } from './date-wheels.js';
import { toolbar } from './toolbar.js';
import { drum, place, wheel, type Column } from './wheel.js';

export type PickerName = 'pickDate' | 'pickMonth' | 'pickTime' | 'pickDateTime' | 'popPicker';

type Pickers = { [Name in PickerName]: (params: ParamsOf<Catalog['ui'][Name]>) => View };

/** Asked at each call, as a tablet may gain a mouse. */
const isTouch = (): boolean => self.matchMedia?.('(pointer:coarse)')?.matches;

/** `yyyy-MM-dd HH:mm` on the device's clock. */
function now(): string {
  const date = new Date();
  return new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

/** A native input whose value is never empty when it is valid. */
function input(type: Kind, name: string, value: string, min?: string, max?: string): Field {
  // Without `appearance`, iOS ignores the width.
  const attributes = { type, value, min, max, required: '', 'aria-label': name };
  const field = element('input', `${FIELD}-webkit-appearance:none`, attributes);
  // Desktop Safari and Firefox have no month input, and show a text field that checks nothing.
  if (type === 'month' && field.type !== type) {
    field.oninput = () => {
      const { value } = field;
      const fits = /^\d{4}-(0[1-9]|1[0-2])$/.test(value) && value >= min! && value <= max!;
      field.setCustomValidity(fits ? '' : `${min} – ${max}`);
    };
  }
  return field;
}

function select(name: string, onChange: () => void): Column {
  const node = element('select', `${FIELD}height:46px`, { 'aria-label': name });
  return Object.assign(node, {
    onchange: onChange,
    fill(texts: string[]) {
      node.textContent = '';
      for (const text of texts) node.append(element('option', '', {}, text));
    },
  });
}

/** One column per layer. A layer under an item without children is hidden, and adds nothing to the choice. */
function cascade(data: PickerItem[], layers: number, name: string): [Column[], () => PickerItem[]] {
  const columns = Array.from({ length: layers }, (_, layer) =>
    (isTouch() ? wheel : select)(layers > 1 ? `${name} ${layer + 1}` : name, () => fill(layer + 1)),
  );
  const itemsOf = (layer: number): PickerItem[] => (layer ? chosenIn(layer - 1)?.children || [] : data);
  const chosenIn = (layer: number): PickerItem | undefined => itemsOf(layer)[columns[layer]!.selectedIndex];
  const fill = (layer: number): void => {
    const column = columns[layer];
    if (!column) return;
    const texts = itemsOf(layer).map(({ text }) => text);
    column.fill(texts, 0);
    column.style.visibility = texts.length ? '' : 'hidden';
    fill(layer + 1);
  };
  fill(0);
  return [columns, () => columns.flatMap((_, layer) => chosenIn(layer) || [])];
}

/** Shows the name of a field above it. Two groups of wheels share the width by their number. */
const labelled = (field: HTMLElement, index: number): HTMLElement =>
  element(
    'label',
    `${isTouch() ? `${ONE_LINE}flex:${3 - index}` : 'display:block;margin-top:12px'};font-size:14px;color:var(--_muted)`,
    {},
    field.getAttribute('aria-label')!,
    field,
  );

/** The view of each picker. */
export function pickers(labels: Labels, { answer, cancel }: Outcome<ResultOf<Catalog['ui'][PickerName]>>): Pickers {
  function pick(name: string, fields: HTMLElement[], read: () => Parameters<typeof answer>[0]): View {
    const hasWheels = isTouch();
    const group = box(
      hasWheels ? 'display:flex;align-items:center;overflow:hidden;padding:0 8px 12px' : 'margin-top:14px',
      ...fields,
    );
    const inputs = [...group.querySelectorAll('input')];
    const wheels = [...group.querySelectorAll<Column>('[role=slider]')];
    const buttons = [labels.cancel, labels.ok];
    const press = (which: number): void => {
      if (!which) cancel();
      else if (inputs.every((field) => field.reportValidity())) answer(read());
    };
    const row = hasWheels ? toolbar(name, buttons, press) : buttonRow(buttons, press);
    for (const field of hasWheels ? fields : inputs) submitOnEnter(field, row);
    return {
      name,
      panel: hasWheels ? box(BOTTOM, row, group) : box(BOTTOM, body(name, group), row),
      focus: wheels[0],
      dismiss: cancel,
      isLight: true,
      shown: () => wheels.forEach(place),
    };
  }

  const clock = (name: string, start: string): Field =>
    isTouch() ? dateWheels('time', name, start, labels) : input('time', name, start);

  /** A field for a day or a month of the given years. It starts at the nearest one to `start`. */
  function calendar(type: 'date' | 'month', name: string, start: string, years: Years): Field {
    const cut = (date: string): string => date.slice(0, type === 'date' ? 10 : 7);
    const [min, max] = [cut(`${pad(years.beginYear, 4)}-01-01`), cut(`${pad(years.endYear, 4)}-12-31`)];
    const value = [min, cut(start), max].sort()[1]!;
    return isTouch() ? dateWheels(type, name, value, labels, years) : input(type, name, value, min, max);
  }

  return {
    pickDate(params) {
      const { title, datetime = now() } = params;
      const field = calendar('date', labels.date, datetime, params);
      return pick(title || labels.date, [field], () => ({ date: field.value }));
    },

    pickMonth(params) {
      const { title, datetime = now() } = params;
      const field = calendar('month', labels.month, datetime, params);
      return pick(title || labels.month, [field], () => ({ month: field.value }));
    },

    pickTime({ title, datetime = now().slice(11) }) {
      const field = clock(labels.time, datetime);
      return pick(title || labels.time, [field], () => ({ time: field.value }));
    },

    pickDateTime(params) {
      const { title1, title2, datetime = now() } = params;
      const date = calendar('date', title1 || labels.date, datetime, params);
      const time = clock(title2 || labels.time, datetime.slice(11));
      return pick(labels.choose, [date, time].map(labelled), () => ({ datetime: `${date.value} ${time.value}` }));
    },

    popPicker({ title, layer, data }) {
      const name = title || labels.choose;
      const [columns, chosen] = cascade(data, layer, name);
      const read = (): { items: PickerItem[] } => ({ items: chosen().map(({ text, value }) => ({ text, value })) });
      return pick(name, isTouch() ? [drum(name, columns)] : columns, read);
    },
  };
}
