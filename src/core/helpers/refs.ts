import { copyDataWith } from '../values.js';

export const isRef = (value: unknown): value is { value: unknown } =>
  !!(value as { __v_isRef?: boolean } | undefined)?.__v_isRef;

/** A Vue ref stands for its value, as it does in a template. */
export const unref = (value: unknown): unknown => (isRef(value) ? value.value : value);

/** A copy of data with each Vue ref replaced by its value. Data that holds none is returned as it is. */
export function withoutRefs(data: unknown): unknown {
  let hasRef = false;
  const copy = copyDataWith(data, (part) => {
    const value = unref(part);
    hasRef ||= !Object.is(value, part);
    return value;
  });
  return hasRef ? copy : data;
}
