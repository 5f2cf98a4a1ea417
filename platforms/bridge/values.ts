// What goes to a handler, and what is made of its reply.
import { QuickError, type Call, type Params } from '../../src/core/index.js';
import { withAbsoluteUrls } from '../shared/absolute-urls.js';
import { parseIfData } from '../shared/json-text.js';
import { isNothing } from './adapter.js';
import { isInCatalog, toResult } from './contracts.js';
import type { BridgeMethod, BridgeOptions } from './options.js';

/** A row with all that a call needs beside it. */
export interface Method extends BridgeMethod, Pick<BridgeOptions, 'unwrap'> {
  /** Names the handler in error messages. */
  readonly label: string;
}

export const reasonOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);

function refuseFiles(_key: string, value: unknown): unknown {
  // JSON would send `{}` in its place.
  if (typeof Blob === 'function' && value instanceof Blob) throw new Error('they hold a Blob');
  return value;
}

/** The arguments as JSON values: WebKit drops a message that holds a function, and one bridge writes into its data. */
export function argumentsOf(call: Call, { args, label }: Method, answer: (reply?: unknown) => void): unknown[] {
  const params = withAbsoluteUrls(call.api, call.params) as Params;
  const list = args ? args(params, answer) : [params, ...call.args.slice(1)];
  if (!Array.isArray(list)) throw new QuickError('invalid-definition', 'args must return an array', call);
  try {
    const copy: unknown[] = JSON.parse(JSON.stringify(list, refuseFiles));
    return copy.map((value, index) => (list[index] === answer ? answer : value));
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'they nest too deep' : reasonOf(cause);
    throw new QuickError('invalid-params', `JSON cannot carry them to ${label}: ${reason}`, call, { cause });
  }
}

/** The result of a call, or one firing of a listener. What the team's functions throw is left as it is. */
export async function resultOf(call: Call, { unwrap, result, silent, label }: Method, raw: unknown): Promise<unknown> {
  const { api, isListener } = call;
  const isBuiltIn = isInCatalog(api);
  const refuse = (problem: string): never => {
    const reason = `${label} ${problem}. Check that the app has it, and its row's callback, silent and result`;
    throw new QuickError('invalid-result', reason, call, { result: raw });
  };

  let value = parseIfData(raw);
  if (unwrap && !isNothing(raw)) value = await unwrap(value);
  // Where replies have an envelope, none is all that some bridges show of a missing handler.
  else if (unwrap && !silent && !isListener && !isBuiltIn) refuse('gave no reply');
  try {
    if (result) value = await result(value as never, raw as never);
  } catch (error) {
    // It read a field of a reply that never came.
    throw raw == null && error instanceof TypeError ? refuse('gave no reply') : error;
  }
  return isBuiltIn ? (toResult(api, value) ?? refuse('gave no result that fits')) : value;
}
