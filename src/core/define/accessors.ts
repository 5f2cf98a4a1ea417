import { QuickError } from '../errors.js';

/**
 * Hangs modules and APIs on the instance as properties that refuse assignment. They must stay
 * non-configurable: on a configurable accessor, `sinon.stub` stubs nothing and does not say so.
 */
export function defineAccessors(root: object, api: string, call: object, report: (error: unknown) => void): void {
  const names = api.split('.');
  let owner = root as Record<string, object>;
  names.forEach((name, depth) => {
    if (!(name in owner)) {
      const isApi = depth === names.length - 1;
      const value = isApi ? call : {};
      Object.defineProperty(owner, name, {
        enumerable: true,
        get: () => value,
        set() {
          const path = names.slice(0, depth + 1).join('.');
          const advice = 'it cannot be assigned; use extendApi, or in a test stubApi from quick-dispatch/testing';
          report(new QuickError('read-only', advice, { api: path }, { code: isApi ? 1002 : 1003 }));
        },
      });
    }
    owner = owner[name] as Record<string, object>;
  });
}
