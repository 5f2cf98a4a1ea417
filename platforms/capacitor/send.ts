import { QuickError, type Call, type RunContext } from '../../src/core/index.js';
import { toQuickError } from './errors.js';
import { findMethod, findRuntime, type PluginMethod } from './native.js';

/** A copy that both systems can carry. The runtime only logs what it cannot send, and leaves the call pending. */
function asJson(options: unknown, call: Call): object {
  try {
    const json: string | undefined = JSON.stringify(options);
    if (json?.startsWith('{')) return JSON.parse(json) as object;
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'they nest too deep' : (cause as Error).message;
    throw new QuickError('invalid-params', `JSON cannot carry them: ${reason}`, call, { cause });
  }
  throw new QuickError('invalid-params', 'a plugin takes one object of options', call);
}

/** Calls a method that answers once, or never. */
export async function request<Reply = unknown>(
  { plugin, name, rtype }: PluginMethod,
  options: unknown,
  call: Call,
): Promise<Reply> {
  const runtime = findRuntime()!;
  const json = asJson(options, call);
  if (rtype !== 'promise') {
    runtime.nativeCallback(plugin, name, json);
    return undefined as Reply;
  }
  return runtime.nativePromise<Reply>(plugin, name, json).catch((cause) => {
    throw toQuickError(cause, `${plugin}.${name}`, call);
  });
}

/** Calls `addListener`, or a method that answers many times, until the listener ends. Gives Capacitor's id for it. */
export function listen(
  { plugin, name }: PluginMethod,
  options: unknown,
  context: Pick<RunContext, 'call' | 'end'>,
  fire: (data: unknown) => void,
): string {
  const { call } = context;
  const runtime = findRuntime()!;
  const json: { eventName?: unknown } = asJson(options, call);
  const { eventName } = json;
  const isEvent = name === 'addListener';
  if (isEvent && typeof eventName !== 'string') throw new QuickError('invalid-params', 'eventName must be text', call);

  const id = runtime.nativeCallback(plugin, name, json, (data, error) =>
    error ? context.end(toQuickError(error, `${plugin}.${name}`, call)) : fire(data),
  );
  call.signal.addEventListener('abort', () => {
    // `removeAllListeners` would take those of the app's own code too.
    if (isEvent) runtime.nativeCallback(plugin, 'removeListener', { eventName, callbackId: id });
    else if (name === 'watchPosition' && findMethod(`${plugin}.clearWatch`)) {
      runtime.nativeCallback(plugin, 'clearWatch', { id });
    }
  });
  return id;
}
