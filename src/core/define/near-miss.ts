import type { ApiDefinition } from '../types.js';

/** The optional keys that fail without a word when they are misspelt. */
const KEYS = ['defaultParams', 'schema', 'result', 'positional', 'isLongCb', 'available', 'answers', 'runCode'];

/** Whether two words differ at most by their case, and by one letter or one swap of two. */
function isNear(key: string, known: string): boolean {
  const [a, b] = [key.toLowerCase(), known.toLowerCase()];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const rests = [b.slice(at), b.slice(at + 1), b.charAt(at + 1) + b[at] + b.slice(at + 2)];
  return rests.slice(1).includes(a.slice(at)) || rests.slice(0, 2).includes(a.slice(at + 1));
}

/** Teams may keep keys of their own on a definition, so only a near miss of one that it lacks is worth a warning. */
export function warnOfNearMisses(module: string, definition: ApiDefinition, warn: (message: string) => void): void {
  for (const key of Object.keys(definition)) {
    if (KEYS.includes(key) || key === 'os' || key === 'namespace') continue;
    const meant = KEYS.find((known) => !(known in definition) && isNear(key, known));
    if (meant) warn(`${module}.${definition.namespace}: "${key}" is ignored. Did you mean "${meant}"?`);
  }
}
