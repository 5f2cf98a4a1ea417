/** The built-in class of a value, such as `'AbortSignal'`. Unlike `instanceof`, it knows another frame's too. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

export const hasTag = (value: unknown, ...tags: string[]): boolean => tags.includes(tagOf(value));
