import { QuickError, type Call, type ErrorKind } from '../../src/core/index.js';

/** How the official plugins say each kind of failure. Share and older plugins give a message and no code. */
const FAILURES: { kind: ErrorKind; codes: RegExp; messages?: RegExp[] }[] = [
  {
    kind: 'cancelled',
    codes: /CAMR-00(06|13|17|20)|BARC-0006/,
    messages: [/^Share canceled$/, /^User cancelled photos app$/, /^No images? picked$/, /^Scanning cancelled$/],
  },
  {
    kind: 'denied',
    codes: /CAMR-000[35]|BARC-0007|GLOC-00(03|07|08|09|17)/,
    messages: [
      /^User denied access/,
      /^Camera access denied$/,
      /^Location permission was denied/,
      /^Location services are not enabled$/,
      /^location disabled$/,
      // iOS writes "kCLErrorDomain error 1" in the user's language, as in "kCLErrorDomain错误1".
      /kCLErrorDomain\D{1,20}1(?!\d)/,
    ],
  },
  { kind: 'timeout', codes: /GLOC-0010/ },
  {
    kind: 'unsupported',
    codes: /^UNIMPLEMENTED$|^UNAVAILABLE$|CAMR-0007/,
    messages: [/^Device doesn't have a camera/, /^Camera not available/],
  },
];

function kindOf(code = '', message = ''): ErrorKind {
  const known = FAILURES.find(({ codes, messages }) => codes.test(code) || messages?.some((one) => one.test(message)));
  return known?.kind ?? 'host';
}

/** A plugin's failure, as the caller gets it. The plugin's own code is text, and stays in `cause.code`. */
export function toQuickError(cause: unknown, method: string, call: Call): QuickError {
  const { code, message, data } = Object(cause) as { code?: string; message?: string; data?: unknown };
  const reason = `${method}: ${message || 'it failed'}${code ? ` (${code})` : ''}`;
  return new QuickError(kindOf(code, message), reason, call, { cause, msg: message, result: data });
}
