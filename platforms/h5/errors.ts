import { resolveUrl } from '../../src/catalog/index.js';
import { QuickError, type Call, type ErrorKind } from '../../src/core/index.js';

/** By the name of the `DOMException`. */
const KINDS: Record<string, ErrorKind | undefined> = {
  AbortError: 'cancelled',
  NotAllowedError: 'denied',
  NotFoundError: 'unsupported',
  NotSupportedError: 'unsupported',
  SecurityError: 'denied',
};

/** What the browser threw, as the caller gets it. */
export function toQuickError(cause: unknown, call: Call): QuickError {
  if (cause instanceof QuickError) return cause;
  const { name, message } = cause as Error;
  return new QuickError(KINDS[name] || 'host', message || name, call, { cause, msg: message });
}

/** Fails the call as `invalid-params` unless `isUsable`. For what the contract allows and a browser cannot use. */
export function refuseUnless(isUsable: boolean, reason: string, call: Call): void {
  if (!isUsable) throw new QuickError('invalid-params', reason, call);
}

/** For a row's `whyUnavailable`: names a `feature` of the browser, unless it `isThere`. */
export const lacks = (feature: string, isThere: unknown): string | undefined =>
  isThere ? undefined : `this browser has no ${feature}`;

/** The error for something that a browser does only in answer to the user. */
export const needsTap = (what: string, call: Call): QuickError =>
  new QuickError('denied', `the browser refused to ${what}; make the call from a tap or a key press`, call);

/** The absolute URL of the parameter `field`. */
export function absoluteUrl(path: string, field: string, call: Call): string {
  try {
    return new URL(resolveUrl(path), location.href).href;
  } catch (cause) {
    throw new QuickError('invalid-params', `${field} must be a URL, received ${JSON.stringify(path)}`, call, { cause });
  }
}
