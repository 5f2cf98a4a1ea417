import { nearMissOfPattern } from '../../src/core/helpers/index.js';
import { listApis, type Call } from '../../src/core/index.js';

/** Warns of each pattern that is a near miss of an API. A stage learns of its instance only through a call. */
export function checkSpelling(owner: string, patterns: Iterable<string>, call: Call): void {
  for (const pattern of patterns) {
    const meant = nearMissOfPattern(pattern, listApis(call));
    if (meant) call.warn?.(`${owner}: "${pattern}" matches no API. Did you mean "${meant}"?`);
  }
}
