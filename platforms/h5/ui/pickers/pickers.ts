// The views of the pickers: wheels on a touch screen, else the browser's own fields.
import type { Catalog, ParamsOf, ResultOf } from '../../../../src/catalog/index.js';
import { startIndexes } from '../../../shared/picker-start.js';
import type { View } from '../modal.js';
import type { Dialog } from '../overlays.js';
import { cascade, select } from './cascade.js';
import { dateInputs } from './date-inputs.js';
import { dateWheels } from './date-wheels.js';
import { dateRange, dateTimeRange, monthRange, timeRange, type DateField, type Range } from './ranges.js';
import { sheetOfFields, sheetOfWheels } from './sheets.js';
import { wheel, wheelGroup } from './wheel.js';

type Picker<Name extends keyof Catalog['ui']> = (
  params: ParamsOf<Catalog['ui'][Name]>,
  dialog: Dialog<ResultOf<Catalog['ui'][Name]>>,
) => View;

/** Asked at each call, as a tablet may gain a mouse. The DOMs of test runners have no `matchMedia`. */
const isTouchScreen = (): boolean => self.matchMedia?.('(pointer:coarse)')?.matches;

/** `toResult` gets what the user chose, written as the ends of `range` are. */
function pickInRange<Result>(
  title: string,
  fields: DateField[],
  range: Range,
  dialog: Dialog<Result>,
  toResult: (value: string) => Result,
): View {
  const [controls, sheet] = isTouchScreen() ? [dateWheels, sheetOfWheels] : [dateInputs, sheetOfFields];
  const { elements, read } = controls(fields, range, dialog.labels);
  return sheet(title, elements, dialog, () => toResult(read()));
}

export const datePicker: Picker<'pickDate'> = (params, dialog) => {
  const name = dialog.labels.date;
  return pickInRange(params.title || name, [{ type: 'date', name }], dateRange(params), dialog, (date) => ({ date }));
};

export const monthPicker: Picker<'pickMonth'> = (params, dialog) => {
  const name = dialog.labels.month;
  const fields: DateField[] = [{ type: 'month', name }];
  return pickInRange(params.title || name, fields, monthRange(params), dialog, (month) => ({ month }));
};

export const timePicker: Picker<'pickTime'> = (params, dialog) => {
  const name = dialog.labels.time;
  return pickInRange(params.title || name, [{ type: 'time', name }], timeRange(params), dialog, (time) => ({ time }));
};

export const dateTimePicker: Picker<'pickDateTime'> = (params, dialog) => {
  const { labels } = dialog;
  const fields: DateField[] = [
    { type: 'date', name: params.title1 || labels.date },
    { type: 'time', name: params.title2 || labels.time },
  ];
  return pickInRange(labels.choose, fields, dateTimeRange(params), dialog, (datetime) => ({ datetime }));
};

export const itemPicker: Picker<'popPicker'> = (params, dialog) => {
  const title = params.title || dialog.labels.choose;
  const hasWheels = isTouchScreen();
  const { columns, chosenItems } = cascade(params, startIndexes(params), title, hasWheels ? wheel : select);
  const read = (): ResultOf<Catalog['ui']['popPicker']> => ({
    items: chosenItems().map(({ text, value }) => ({ text, value })),
  });
  if (hasWheels) return sheetOfWheels(title, [wheelGroup(title, columns)], dialog, read);
  return sheetOfFields(title, columns, dialog, read);
};
