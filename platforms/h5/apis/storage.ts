// Keys and values are stored as they are, with no prefix and no wrapper. Users' data depends on that.
import { QuickError } from '../../../src/core/index.js';
import { lacks } from '../errors.js';
import type { Module } from '../rows.js';

function hasStorage(): boolean {
  try {
    // Null in a WebView with storage off; reading it throws in a sandboxed frame, or with site data blocked.
    return !!localStorage;
  } catch {
    return false;
  }
}

const whyUnavailable = (): string | undefined => lacks('localStorage', hasStorage());

function write(key: string, value: string | null): void {
  if (value === null) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
}

export const storage: Module<'storage'> = {
  getItem: {
    whyUnavailable,
    runCode: ({ key }) => {
      // An assignment to a plain object would lose a key named `__proto__`.
      const values = Object.create(null) as Record<string, string | null>;
      for (const name of key) values[name] = localStorage.getItem(name);
      return { ...values };
    },
  },

  setItem: {
    whyUnavailable,
    runCode(values) {
      const changes = Object.entries(values).map(([key, value]) => {
        const old = localStorage.getItem(key);
        return { key, value, old, growth: value.length - (old === null ? -key.length : old.length) };
      });
      // Those that free room go first, so a write that fits as a whole fits at each step.
      changes.sort((a, b) => a.growth - b.growth);
      changes.forEach(({ key, value }, index) => {
        try {
          write(key, value);
        } catch (cause) {
          // Backwards, through states that each fitted before.
          for (const done of changes.slice(0, index).reverse()) write(done.key, done.old);
          if ((cause as Error).name !== 'QuotaExceededError') throw cause;
          const reason = `the ${value.length} characters of "${key}" pass the quota of localStorage, about 5 MB a site; nothing was changed`;
          throw new QuickError('too-large', reason, this.call, { cause });
        }
      });
    },
  },

  removeItem: { whyUnavailable, runCode: ({ key }) => key.forEach((name) => write(name, null)) },
};
