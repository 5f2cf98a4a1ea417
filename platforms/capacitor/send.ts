import { QuickError, type Call, type RunContext } from '../../src/core/index.js';
import { translate } from './errors.js';
import { findMethod, findRuntime, type Target } from './native.js';

/** A copy that both systems can carry. The runtime only logs what it cannot send, and leaves the call pending. */
function asJson(options: unknown, call: Call): object {
  try {
    const json: string | undefined = JSON.stringify(options);
    if (json?.[0] === '{') return JSON.parse(json) as object;
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'they nest too deep' : (cause as Error).message;
    throw new QuickError('invalid-params', `JSON cannot carry them: ${reason}`, call, { cause });
  }
  throw new QuickError('invalid-params', 'a plugin takes one object of options', call);
}

/** Calls a method that answers once, or never. */
export async function request({ plugin, name, rtype }: Target, options: unknown, call: Call): Promise<unknown> {
  const runtime = findRuntime()!;
  const json = asJson(options, call);
  if (rtype !== 'promise') return void runtime.nativeCallback(plugin, name, json);
  return runtime.nativePromise(plugin, name, json).catch((cause) => {
    throw translate(cause, `${plugin}.${name}`, call);
  });
}

/** Calls `addListener`, or a method that answers many times, until the listener ends. Gives Capacitor's id for it. */
export function listen(
  { plugin, name }: Target,
  options: unknown,
  context: Pick<RunContext, 'call' | 'end'>,
  hear: (data: unknown) => void,
): string {
  const { call } = context;
  const runtime = findRuntime()!;
  const json: { eventName?: unknown } = asJson(options, call);
  const { eventName } = json;
  const isEvent = name === 'addListener';
  if (isEvent && typeof eventName !== 'string') throw new QuickError('invalid-params', 'eventName must be text', call);

  const id = runtime.nativeCallback(plugin, name, json, (data, error) =>
    error ? context.end(translate(error, `${plugin}.${name}`, call)) : hear(data),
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
