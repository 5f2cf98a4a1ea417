import { QuickError } from '../errors.js';

/**
 * Hangs modules and APIs on the instance as properties that refuse assignment. They must stay
 * non-configurable: on a configurable accessor, `sinon.stub` stubs nothing and does not say so.
 */
export class Accessors {
  /** What each accessor gives, by its dotted name: the function of an API, or the object of a group. */
  private readonly values = new Map<string, object>();

  constructor(private readonly report: (error: unknown) => void) {}

  /** Adds `a`, `a.b` and `a.b.c` for the name `a.b.c`. If `a.b` is an API, the registry has dropped it, and it becomes a group. */
  add(instance: object, name: string, value: object): void {
    const parts = name.split('.');
    let owner = instance as Record<string, object>;
    for (const [depth, part] of parts.entries()) {
      const path = parts.slice(0, depth + 1).join('.');
      const isMissing = !(part in owner);
      const isDisplaced = path !== name && typeof this.values.get(path) === 'function';
      if (isMissing || isDisplaced) this.values.set(path, path === name ? value : {});
      if (isMissing) this.define(owner, part, path);
      owner = owner[part] as Record<string, object>;
    }
  }

  private define(owner: object, name: string, path: string): void {
    Object.defineProperty(owner, name, {
      enumerable: true,
      get: () => this.values.get(path),
      set: () => {
        const advice = 'it cannot be assigned; use extendApi, or in a test stubApi from quick-dispatch/testing';
        const code = typeof this.values.get(path) === 'function' ? 1002 : 1003;
        this.report(new QuickError('read-only', advice, { api: path }, { code }));
      },
    });
  }
}
