/** Whether an option can be a time limit in ms. `setTimeout` fires at once for 2^31 and more. */
export const isTimeLimit = (value: unknown): boolean =>
  value === Infinity || (typeof value === 'number' && value >= 0 && value < 2 ** 31);
