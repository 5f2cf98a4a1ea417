// The text of a request, and the meaning of a reply.
import { hasTag, tagOf } from '../../src/core/helpers/index.js';
import { isPlainObject, QuickError, type Call, type Params } from '../../src/core/index.js';
import type { System } from './transport.js';

/** The `responseData` of a message. */
export interface Reply {
  code?: unknown;
  msg?: string;
  result?: unknown;
}

/** The `result` of a reply, as a row reads it. */
export type NativeResult = Record<string, unknown>;

interface Outgoing {
  system: System;
  module: string;
  method: string;
  id: string;
  data: Params;
  toData(data: Params, call: Where): unknown;
}

export type Where = Partial<Pick<Call, 'api' | 'os'>>;

/** Android's WebView cuts the text of a prompt here. */
const PROMPT_LIMIT = 10240;

/** Android's refusal of a call that came before the handshake. */
const NO_PERMISSION = '没有权限';

const isNativeName = (name: unknown): boolean => !!name && /^[\w$.-]+$/.test(String(name));

/** Half of a surrogate pair, which `encodeURIComponent` throws at and Chrome 69 leaves bare in JSON. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/** A replacer that throws at whatever `JSON.stringify` would drop or change without a word. */
function refuseLoss(key: string, value: unknown): unknown {
  const isKept = Number.isFinite(value) || hasTag(value, 'String', 'Boolean', 'Null', 'Undefined', 'Array', 'Object');
  if (isKept) return value;
  const type = tagOf(value);
  throw Error(type === 'Number' ? `${key} is ${value}` : `${key} is a ${type}`);
}

/** Runs code that writes JSON, and turns what it throws into `invalid-params`. */
export function writingJson<Written>(call: Where, write: () => Written): Written {
  try {
    return write();
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'nested too deep' : (cause as Error).message;
    throw new QuickError('invalid-params', `JSON cannot carry them: ${reason}`, call, { cause });
  }
}

/** JSON that loses nothing of `data`, and can be percent-encoded. */
export function toJson(data: unknown, call: Where): string {
  const json = writingJson(call, () => JSON.stringify(data, refuseLoss));
  return json.replace(LONE_SURROGATE, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

/** Spells each `%` in JSON text in a way that percent-decoding leaves alone. */
export const escapePercent = (json: string): string => json.replace(/%/g, '\\u0025');

/** The parameters that a container gets. iOS would take a `null` for text or a number, and `dataFilter` is the page's own. */
export function toFields(params: Params, call: Where): Params {
  if (!isPlainObject(params)) throw new QuickError('invalid-params', 'a container takes an object', call);
  const fields = { ...params };
  for (const key in fields) if (fields[key] === null || key === 'dataFilter') delete fields[key];
  return fields;
}

/** Throws if the container would drop, cut or misread the request. */
export function encodeRequest({ system, module, method, id, data, toData }: Outgoing, call: Where): string {
  const json = toJson(toData(data, call), call);
  if (!isNativeName(module) || !isNativeName(method)) {
    throw new QuickError('invalid-params', 'a native name takes only A-Z a-z 0-9 _ $ . -', call);
  }
  // iOS decodes the query twice, so the first pass must leave no % behind.
  const query = encodeURIComponent(system === 'ios' ? escapePercent(json) : json);
  const request = `QuickHybridJSBridge://${module}:${id}/${method}?${query}`;
  if (system === 'android' && request.length > PROMPT_LIMIT) {
    const reason = `${request.length} characters once encoded, and Android takes ${PROMPT_LIMIT}`;
    throw new QuickError('too-large', reason, call);
  }
  return request;
}

/** The id in the text of a request, which an error report may quote. */
export const idIn = (request: unknown): string | undefined =>
  /^QuickHybridJSBridge:\/\/[^:]*:(\d+)/.exec(request as string)?.[1];

export function failureOf({ msg, result }: Reply, call: Where): QuickError {
  if (msg === NO_PERMISSION) return new QuickError('denied', 'call quick.config() first', call, { msg, result });
  const reason = typeof msg === 'string' && msg ? msg : 'no reason given';
  return new QuickError('host', reason, call, { msg, result });
}
