import { demand } from './errors.js';

const isPattern = (pattern: unknown): boolean =>
  typeof pattern === 'string' && /^(\*|([^\s.*]+\.)+(\*|[^\s.*]+))$/.test(pattern);

export const isPatterns = (patterns: unknown): patterns is string | readonly string[] =>
  [patterns].flat().every(isPattern);

/** Turns `'ui.alert'`, `'ui.*'`, `'*'` or a list of such into a test of API names. */
export function matchApi(patterns: string | readonly string[]): (api: string) => boolean {
  const list = [patterns].flat();
  for (const pattern of list) {
    demand(isPattern(pattern), `an API pattern looks like "ui.alert", "ui.*" or "*", received ${String(pattern)}`);
  }
  return (api) =>
    list.some((pattern) => (pattern.endsWith('*') ? api.startsWith(pattern.slice(0, -1)) : api === pattern));
}
