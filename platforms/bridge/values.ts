// What goes to a handler, and what is made of its reply.
import type { Contract } from '../../src/catalog/index.js';
import { hasTag, isLostInJson } from '../../src/core/helpers/index.js';
import { isPlainObject, QuickError, type Call, type Params } from '../../src/core/index.js';
import { withAbsoluteUrls } from '../shared/absolute-urls.js';
import { contractOf, inOneForm } from '../shared/contracts.js';
import { parseIfData } from '../shared/json-text.js';
import { isNothing } from './adapter.js';
import { hint } from './hints.js';
import type { BridgeMethod, BridgeOptions } from './options.js';

/** A row of `methods`, with all that a call needs beside it. */
export interface Method extends BridgeMethod, Pick<BridgeOptions, 'unwrap'> {
  /** Names the handler in messages. */
  readonly label: string;
}

/** The text of a failure, which native code may give as an `Error`, as text or as an object of its own. */
export function reasonOf(failure: unknown): string {
  const { message, msg } = Object(failure) as { message?: unknown; msg?: unknown };
  return String(message ?? msg ?? (isPlainObject(failure) ? JSON.stringify(failure) : failure));
}

/** The arguments as JSON values: WebKit drops a message that holds a function, and one bridge writes into its data. */
export function argumentsOf(call: Call, { args, label }: Method, answer: (reply?: unknown) => void): unknown[] {
  const { api } = call;
  const params = withAbsoluteUrls(api, call.params) as Params;
  // `args` is typed by the contract's one form. Without it, the handler gets the parameters as the caller wrote them.
  const list = args ? args(inOneForm(api, params), answer) : [params, ...call.args.slice(1)];
  if (!Array.isArray(list)) throw new QuickError('invalid-definition', 'args must return an array', call);

  /** A call is pointless without its file. Any other part that is lost may be one that the handler never reads. */
  function checkPart(_key: string, part: unknown): unknown {
    if (hasTag(part, 'Blob', 'File')) throw new Error('they hold a Blob');
    if (isLostInJson(part)) hint(call, `${label} gets JSON, so a Map, an Error or the like arrives without its data`);
    return part;
  }

  try {
    const copy: unknown[] = JSON.parse(JSON.stringify(list, checkPart));
    return copy.map((value, index) => (list[index] === answer ? answer : value));
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'they nest too deep' : reasonOf(cause);
    throw new QuickError('invalid-params', `JSON cannot carry them to ${label}: ${reason}`, call, { cause });
  }
}

/** An answer as the result of a catalogue API, or `undefined` if it cannot be one. */
function asResultOf({ facts }: Contract, answer: unknown): object | undefined {
  const data = isPlainObject(answer) ? answer : undefined;
  switch (facts?.answerNeeds) {
    case 'which':
      return typeof data?.which === 'number' ? data : undefined;
    case 'value':
      // A row's `result` wraps an empty reply as readily as a real one, as in `{ resultData: null }`.
      return Object.values(data ?? {}).every(isNothing) ? undefined : data;
    case 'object':
      return data;
    default:
      return { ...facts?.defaultResult, ...data };
  }
}

/** The result of a call, or one firing of a listener. What the team's functions throw is left as it is. */
export async function resultOf(call: Call, { unwrap, result, silent, label }: Method, raw: unknown): Promise<unknown> {
  const contract = contractOf(call.api);
  function refuse(problem: string): never {
    const reason = `${label} ${problem}. Check that the app has it, and its row's callback, silent and result`;
    throw new QuickError('invalid-result', reason, call, { result: raw });
  }

  let value = parseIfData(raw);
  if (unwrap && !isNothing(raw)) value = await unwrap(value);
  // Where every reply has an envelope, an empty one is all that some bridges show of a missing handler.
  else if (unwrap && !silent && !call.isListener && !contract) refuse('gave no reply');
  try {
    if (result) value = await result(value as never, raw as never);
  } catch (error) {
    // `result` has read a field of a reply that never came.
    if (raw == null && error instanceof TypeError) refuse('gave no reply');
    throw error;
  }
  return contract ? (asResultOf(contract, value) ?? refuse('gave no result that fits')) : value;
}
