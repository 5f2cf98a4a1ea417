import { hasTag } from '../../../src/core/helpers/index.js';
import { QuickError, type ErrorDetails, type ErrorKind } from '../../../src/core/index.js';
import { Refusal } from './limits.js';
import type { WireError } from '../wire.js';

interface Where {
  readonly api: string;
  readonly os: string;
}

/** What JSON keeps of a value, so that an error can always be sent. */
function asJson<T>(value: T): T | undefined {
  try {
    return JSON.parse(JSON.stringify(value, (_key, part: unknown) => (typeof part === 'bigint' ? `${part}` : part)));
  } catch {
    return undefined;
  }
}

const isError = (value: unknown): value is Error => value instanceof Error || hasTag(value, 'Error');

/** The stack, the cause and a team's own fields stay behind: they may hold the host's secrets. */
export function toWire(error: unknown): WireError {
  if (!isError(error)) {
    const thrown = asJson(error);
    return { message: typeof error === 'string' ? error : 'the host failed with a value that is no Error', thrown };
  }
  const { name, kind, code, issues, msg, result } = error as QuickError;
  const common = {
    message: String(error.message),
    code: typeof code === 'string' || Number.isFinite(code) ? code : undefined,
  };
  // By name, as the host may hold a second copy of the library.
  if (name !== 'QuickError') return { ...common, name: String(name) };
  return { ...common, kind, issues: asJson(issues as unknown[]), msg: msg?.toString(), result: asJson(result) };
}

export function fromWire({ message, kind, name, code, issues, msg, result, thrown }: WireError, where: Where): unknown {
  if (thrown != null) return thrown;
  if (kind == null) return Object.assign(new Error(message), name != null && { name }, code != null && { code });

  // A kind of a later version has no code here.
  const isKnown = typeof new QuickError(kind as ErrorKind, '').code === 'number';
  const details = {
    ...(typeof code === 'number' && { code }),
    ...(issues && { issues }),
    ...(msg != null && { msg }),
    ...(result !== undefined && { result }),
  } as ErrorDetails;
  return Object.assign(new QuickError(isKnown ? (kind as ErrorKind) : 'host', '', where, details), { message });
}

/** The error of a call whose message could not be sent or read. */
export function undelivered(failure: unknown, what: 'params' | 'result', where: Where): QuickError {
  if (failure instanceof Refusal) {
    return new QuickError(failure.isTooLarge ? 'too-large' : `invalid-${what}`, failure.message, where);
  }
  const reason = isError(failure) ? failure.message : 'the transport threw';
  return new QuickError('host', `the ${what} could not be sent: ${reason}`, where, { cause: failure });
}
