// Keys and values are stored as they are, with no prefix and no wrapper. Users' data depends on that.
import { QuickError } from '../../../src/core/index.js';
import { lacks } from '../errors.js';
import type { BrowserRows } from '../rows.js';

function hasStorage(): boolean {
  try {
    // Null in a WebView with storage off; reading it throws in a sandboxed frame, or with site data blocked.
    return !!localStorage;
  } catch {
    return false;
  }
}

const whyNoStorage = (): string | undefined => lacks('localStorage', hasStorage());

function restore(key: string, old: string | null): void {
  if (old === null) localStorage.removeItem(key);
  else localStorage.setItem(key, old);
}

export const storage: BrowserRows<'storage'> = {
  getItem: {
    whyUnavailable: whyNoStorage,
    run({ key }) {
      // An assignment to a plain object would lose a key named `__proto__`.
      const values = Object.create(null) as Record<string, string | null>;
      for (const name of key) values[name] = localStorage.getItem(name);
      return { ...values };
    },
  },

  setItem: {
    whyUnavailable: whyNoStorage,
    run(values, _host, { call }) {
      const changes = Object.entries(values).map(([key, value]) => {
        const old = localStorage.getItem(key);
        const growth = old === null ? key.length + value.length : value.length - old.length;
        return { key, value, old, growth };
      });
      // Those that free room go first, so a write that fits as a whole fits at each step.
      changes.sort((a, b) => a.growth - b.growth);
      changes.forEach(({ key, value }, index) => {
        try {
          localStorage.setItem(key, value);
        } catch (cause) {
          // Undone in the reverse order, as any other could pass the quota again.
          for (const done of changes.slice(0, index).reverse()) restore(done.key, done.old);
          if ((cause as Error).name !== 'QuotaExceededError') throw cause;
          const reason = `the ${value.length} characters of "${key}" pass the quota of localStorage, about 5 MB a site; nothing was changed`;
          throw new QuickError('too-large', reason, call, { cause });
        }
      });
    },
  },

  removeItem: {
    whyUnavailable: whyNoStorage,
    run({ key }) {
      for (const name of key) localStorage.removeItem(name);
    },
  },
};
