// The native halves of DSBridge 3. A handler that is an `async function` is an asynchronous one.
import { answerPrompts } from './prompts.js';
import type { Bridge, NativeHalf } from './types.js';

interface Request {
  data: unknown;
  /** The global function that takes the replies of an asynchronous handler. */
  _dscbstub?: string;
}

const IOS_PREFIX = '_dsbridge=';

function receiver({ app, run, runNow }: NativeHalf, isIos: boolean): (name: string, request: string) => string | null {
  const isAsync = (name: string): boolean => app.handlers[name]?.constructor.name === 'AsyncFunction';
  const nothing = isIos ? '' : undefined;
  const failure = JSON.stringify({ code: -1, data: nothing });
  const success = (data: unknown): string => JSON.stringify({ code: 0, data: data ?? nothing });

  function runAsync(name: string, { data, _dscbstub: callback }: Request): void {
    if (!callback) return run(name, [data], { resolve() {} });
    const progress = (reply: unknown): unknown => app.evaluate(callback, reply ?? nothing);
    function resolve(reply: unknown): void {
      progress(reply);
      Reflect.deleteProperty(globalThis, callback!);
    }
    run(name, [data], { resolve, progress, endsWithReply: true });
  }

  return (name, text) => {
    const request = JSON.parse(text) as Request;
    if (name === '_dsb.hasNativeMethod') {
      const wanted = request.data as { name: string; type: 'all' | 'syn' | 'asyn' };
      const otherType = isAsync(wanted.name) ? 'syn' : 'asyn';
      return success(!!app.handlers[wanted.name] && wanted.type !== otherType);
    }
    // iOS looks for an asynchronous handler if the request names a callback, and for a synchronous one if not.
    if (!app.handlers[name] || (isIos && isAsync(name) !== !!request._dscbstub)) return failure;
    if (isAsync(name)) {
      runAsync(name, request);
      // An asynchronous call gives this even when all is well.
      return failure;
    }
    try {
      return success(runNow(name, [request.data]));
    } catch {
      // Outside its debug mode, iOS catches the exception and answers the prompt with nothing.
      return isIos ? null : failure;
    }
  };
}

export const dsBridgeOnAndroid: Bridge = (native) => {
  native.define(globalThis, '_dsbridge', { call: receiver(native, false) });
};

export const dsBridgeOnIos: Bridge = (native) => {
  native.define(globalThis, '_dswk', true);
  answerPrompts(native, IOS_PREFIX, receiver(native, true));
};
