import type { $ZodIssue } from 'zod/v4/core';

const CODES = {
  host: 0,
  unsupported: 1001,
  'read-only': 1002,
  'invalid-definition': 4000,
  'invalid-params': 4001,
  'invalid-result': 4002,
  timeout: 4003,
  aborted: 4004,
  cancelled: 4005,
  denied: 4006,
  'too-large': 4007,
};

/** Why a call failed. */
export type ErrorKind = keyof typeof CODES;

/** How a message names a kind, where that is not the kind's own words. */
const LABELS: Partial<Record<ErrorKind, string>> = { host: 'host error', 'read-only': 'read-only' };

/** What a `QuickError` can carry beside its message. */
export interface ErrorDetails {
  /** Replaces the usual code of the kind. */
  code?: number;
  cause?: unknown;
  /** The schema's issues, in zod's form, on `invalid-params` and `invalid-result`. */
  issues?: readonly $ZodIssue[];
  /** The text of the host's reply, on `host`. */
  msg?: string;
  /** The data of the host's reply, on `host`. */
  result?: unknown;
}

const BRAND = /* @__PURE__ */ Symbol.for('quick-dispatch.error');

/** Every error that the library raises. A team's own errors are never wrapped in one. */
export class QuickError extends Error {
  declare readonly kind: ErrorKind;
  declare readonly code: number;
  declare readonly api?: string;
  declare readonly os?: string;
  declare readonly cause?: unknown;
  declare readonly issues?: readonly $ZodIssue[];
  declare readonly msg?: string;
  declare readonly result?: unknown;

  /**
   * @param where The call, or any `{ api, os }`. It opens the message.
   * @example new QuickError('denied', 'the card is blocked', call)
   * // pay.charge: denied on h5: the card is blocked
   */
  constructor(
    kind: ErrorKind,
    reason: string,
    { api, os }: { readonly api?: string; readonly os?: string } = {},
    details?: ErrorDetails,
  ) {
    const label = LABELS[kind] ?? kind.replace('-', ' ');
    super(api ? `${api}: ${label}${os ? ` on ${os}` : ''}: ${reason}` : reason);
    const code = details?.code ?? CODES[kind];
    Object.assign(this, details, { name: 'QuickError', kind, code, api, os });
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** `instanceof` also holds for an error of another copy of the library, such as the CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === QuickError && BRAND in Object(value));
  }

  /** Everything but the stack. Parts that JSON cannot carry are left out, so this never throws. */
  toJSON(): Record<string, unknown> {
    const json: Record<string, unknown> = { message: this.message };
    for (const [key, value] of Object.entries(this)) {
      try {
        const plain: unknown = value instanceof Error ? { name: value.name, message: value.message } : value;
        json[key] = JSON.parse(JSON.stringify(plain));
      } catch {
        // Undefined, cyclic or a bigint.
      }
    }
    return json;
  }
}

export const isCancel = (error: unknown): boolean => error instanceof QuickError && error.kind === 'cancelled';

/** Throws `invalid-definition` unless `ok`. For a fault that no rule of one option describes, such as a clash of names. */
export function demand(ok: unknown, reason: string, api?: string): asserts ok {
  if (!ok) throw new QuickError('invalid-definition', reason, { api });
}
