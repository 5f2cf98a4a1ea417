import type { PickerItem } from '../../src/catalog/index.js';

/** A value may have been through a form, a URL or a server, so 7 matches '7', and an object matches its copy. */
function asText(value: unknown): string | undefined {
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    // A cyclic value matches only itself.
    return undefined;
  }
}

function indexOf(items: readonly PickerItem[], wanted: unknown): number {
  if (wanted == null) return 0;
  const exact = items.findIndex(({ value }) => value === wanted);
  if (exact >= 0) return exact;
  const text = asText(wanted);
  if (text === undefined) return 0;
  const alike = items.findIndex(({ value }) => asText(value) === text);
  return alike >= 0 ? alike : 0;
}

/** The row at which each column of `ui.popPicker` starts. A column that lacks its `value` starts at the first. */
export function startIndexes(params: { data: readonly PickerItem[]; layer: number; value?: unknown[] }): number[] {
  const indexes: number[] = [];
  let items = params.data;
  for (let column = 0; column < params.layer; column++) {
    const index = indexOf(items, params.value?.[column]);
    indexes.push(index);
    items = items[index]?.children ?? [];
  }
  return indexes;
}
