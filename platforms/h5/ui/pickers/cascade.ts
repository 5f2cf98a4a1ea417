// The columns of `ui.popPicker`: each holds the children of the item that is chosen in the one before it.
import type { PickerItem } from '../../../../src/catalog/index.js';
import { element } from '../dom.js';
import { FIELD } from '../parts.js';
import type { Column } from './wheel.js';

type MakeColumn = (name: string, onChange: () => void) => Column;

export const select: MakeColumn = (name, onChange) => {
  const node = element('select', `${FIELD}height:46px`, { 'aria-label': name });
  return Object.assign(node, {
    onchange: onChange,
    fill(texts: string[], index: number) {
      node.textContent = '';
      for (const text of texts) node.append(element('option', '', {}, text));
      node.selectedIndex = index;
    },
  });
};

/**
 * One column for each layer, which starts at its row of `startRows`. A column under an item without children is
 * hidden, and adds nothing to the choice.
 */
export function cascade(
  { data, layer: layers }: { data: PickerItem[]; layer: number },
  startRows: readonly number[],
  title: string,
  makeColumn: MakeColumn,
): { columns: Column[]; chosenItems(): PickerItem[] } {
  const columns = Array.from({ length: layers }, (_, layer) =>
    makeColumn(layers > 1 ? `${title} ${layer + 1}` : title, () => fillFrom(layer + 1, [])),
  );
  const itemsIn = (layer: number): PickerItem[] => (layer === 0 ? data : (chosenIn(layer - 1)?.children ?? []));
  const chosenIn = (layer: number): PickerItem | undefined => itemsIn(layer)[columns[layer]!.selectedIndex];

  function fillFrom(first: number, rows: readonly number[]): void {
    for (let layer = first; layer < layers; layer++) {
      const column = columns[layer]!;
      const texts = itemsIn(layer).map(({ text }) => text);
      column.fill(texts, rows[layer] ?? 0);
      column.style.visibility = texts.length ? '' : 'hidden';
    }
  }

  fillFrom(0, startRows);
  return { columns, chosenItems: () => columns.flatMap((_, layer) => chosenIn(layer) ?? []) };
}
