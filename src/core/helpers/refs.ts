import { copyDataWith } from '../values.js';

/** A Vue ref stands for its value, as it does in a template. */
export function unref(value: unknown): unknown {
  const ref = value as { __v_isRef?: boolean; value: unknown } | undefined;
  return ref?.__v_isRef ? ref.value : value;
}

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
