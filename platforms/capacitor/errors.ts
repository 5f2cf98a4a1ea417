import { QuickError, type Call, type ErrorKind } from '../../src/core/index.js';

// Each is tried on "code: message". Share and the older methods of Camera and Geolocation give no code.
const KINDS: [ErrorKind, RegExp][] = [
  ['cancelled', /CAMR-00(06|13|17|20)|BARC-0006|: (Share canceled|User cancelled photos app)$/],
  ['denied', /CAMR-000[35]|BARC-0007|GLOC-00(0[3789]|17)|: (User denied access|Location permission was denied)/],
  ['timeout', /GLOC-0010/],
  ['unsupported', /^UN(IMPLEMENTED|AVAILABLE):|CAMR-0007|: (Device doesn't have a camera|Camera not available)/],
];

/** A plugin's failure, as the caller gets it. The plugin's own code is text, and stays in `cause.code`. */
export function translate(cause: unknown, method: string, call: Call): QuickError {
  const { code, message, data } = Object(cause) as { code?: string; message?: string; data?: unknown };
  const kind = KINDS.find(([, pattern]) => pattern.test(`${code}: ${message}`))?.[0] ?? 'host';
  const reason = `${method}: ${message || 'it failed'}${code ? ` (${code})` : ''}`;
  return new QuickError(kind, reason, call, { cause, msg: message, result: data });
}
