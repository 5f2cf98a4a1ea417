// The text of a request, and the meaning of a reply.
import { isPlainObject, QuickError, type Call } from '../../src/core/index.js';
import type { System } from './transport.js';

/** The `responseData` of a message. */
export interface Reply {
  code?: unknown;
  msg?: string;
  result?: unknown;
}

type Where = Partial<Pick<Call, 'api' | 'os'>>;

/** Android's WebView cuts the text of a prompt here. */
const PROMPT_LIMIT = 10240;

/**
 * JSON with no `%` and no half of a surrogate pair left bare, if `escapePercent`. Throws at whatever
 * `JSON.stringify` would drop or change without a word.
 */
export function toJson(data: unknown, escapePercent: boolean, call: Where): string {
  try {
    return JSON.stringify(data, (key, value: unknown) => {
      const type = {}.toString.call(value).slice(8, -1);
      if (!Number.isFinite(value) && !/^(String|Boolean|Null|Undefined|Array|Object)$/.test(type)) {
        throw Error(`${key} is ${type === 'Number' ? value : `a ${type}`}`);
      }
      return value;
    }).replace(/[%\ud800-\udfff]/gu, (unit) =>
      unit === '%' && !escapePercent ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'nested too deep' : (cause as Error).message;
    throw new QuickError('invalid-params', `JSON cannot carry them: ${reason}`, call, { cause });
  }
}

/** Throws if the container would drop, cut or misread the request. */
export function encodeRequest(
  system: System,
  module: string,
  method: string,
  id: string,
  data: object,
  call: Where,
): string {
  if (!isPlainObject(data)) throw new QuickError('invalid-params', 'a container takes an object', call);
  if (![module, method].every((name) => /^[\w$.-]+$/.test(name || ''))) {
    throw new QuickError('invalid-params', 'a native name takes only A-Z a-z 0-9 _ $ . -', call);
  }
  const fields = { ...data };
  // iOS handlers would take a null for a string or a number, and `dataFilter` is the page's own.
  for (const key in fields) if (fields[key] === null || key === 'dataFilter') delete fields[key];
  // iOS decodes twice, so the first pass must leave no % behind.
  const request = `QuickHybridJSBridge://${module}:${id}/${method}?${encodeURIComponent(toJson(fields, system === 'ios', call))}`;
  if (system === 'android' && request.length > PROMPT_LIMIT) {
    throw new QuickError(
      'too-large',
      `${request.length} characters once encoded, and Android takes ${PROMPT_LIMIT}`,
      call,
    );
  }
  return request;
}

/** The id in the text of a request, which an error report may quote. */
export const idIn = (request: unknown): string | undefined =>
  /^QuickHybridJSBridge:\/\/[^:]*:(\d+)/.exec(request as string)?.[1];

export function failureOf({ msg, result }: Reply, call: Where): QuickError {
  return msg === '没有权限'
    ? new QuickError('denied', 'call quick.config() first', call, { msg, result })
    : new QuickError('host', (typeof msg === 'string' && msg) || 'no reason given', call, { msg, result });
}
