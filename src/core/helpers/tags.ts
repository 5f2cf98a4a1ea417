/** Whether a value is of a built-in class such as `'AbortSignal'`. Unlike `instanceof`, it knows another frame's too. */
export function hasTag(value: unknown, ...tags: string[]): boolean {
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tags.includes(tag);
}
