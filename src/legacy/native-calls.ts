// The ways in which a quickhybrid page reaches a native method by its name on the wire.
import { addDefinition, createEntry } from '../core/define/registry.js';
import { dispatch } from '../core/dispatch/dispatch.js';
import type { Dispatcher } from '../core/dispatch/dispatcher.js';
import { QuickError, type InvokeOptions, type RegisteredDefinition, type RunContext } from '../core/index.js';
import { isFunction, noop } from '../core/values.js';
import { oldMeta } from './old-meta.js';

type Callback = (value?: unknown) => void;

/** The container's own `runCode`, and as much of a `this` as it reads. */
type Send = (this: Omit<RunContext, 'fallback'>, data: object) => unknown;

interface Options {
  success?: Callback;
  error?: Callback;
  [key: string]: unknown;
}

interface CallApiOptions extends Options {
  name: string;
  /** quickhybrid's spelling. */
  mudule?: string;
  module?: string;
  isLongCb?: boolean;
  isEvent?: boolean;
  signal?: AbortSignal;
}

/** Calls a native method through the pipeline, under a definition made for this one call. */
export type CallNative = (
  api: Omit<RegisteredDefinition, 'os'>,
  data: unknown,
  callbacks: Callback[],
  options?: InvokeOptions,
) => Promise<unknown>;

interface NativeCalls {
  callNative: CallNative;
  callApi(options: CallApiOptions): Promise<unknown>;
  callInner(this: RunContext, options?: Options, resolve?: Callback, reject?: Callback): Promise<unknown>;
}

/** Text stands for the JSON itself. Text that is no JSON stays as it is, and the platform refuses it. */
function readData(data: unknown): unknown {
  const { toJSON } = Object(data) as { toJSON?: unknown };
  if (isFunction(toJSON)) return toJSON.call(data);
  try {
    return typeof data === 'string' ? JSON.parse(data || '{}') : data;
  } catch {
    return data;
  }
}

/**
 * Sends a listener's failures to the `error` that its extension gave to `callInner`. That function usually calls the
 * extension's own `options.error`, which would end the listener. So `options.error` is made to only tell the caller.
 */
function passFailuresThrough(context: RunContext, error: Callback): void {
  const meta = oldMeta(context.call);
  const tellCaller = meta.onFailure;
  if (!tellCaller) return;
  const { end } = context;
  context.end = (failure) => (failure ? tellCaller(failure) : end.call(context));
  meta.onFailure = error;
}

export function nativeCalls(dispatcher: Dispatcher): NativeCalls {
  const callNative: CallNative = (api, data, callbacks, options) => {
    // With `defaultParams`, an instance of a class counts as named parameters.
    const definition = { ...api, os: ['quick'], defaultParams: {} };
    const entry = createEntry(definition);
    addDefinition(entry, definition);
    return dispatch(dispatcher, entry, [readData(data), ...callbacks], options);
  };

  function callApi(options = {} as CallApiOptions): Promise<unknown> {
    const { name, mudule, module = mudule, data, success, error, isLongCb, isEvent, signal } = options;
    const callbacks: Callback[] = [];
    if (success || error) callbacks.push(success || noop);
    if (error) callbacks.push(error);
    return callNative({ moduleName: module!, namespace: name, isLongCb, isEvent }, data, callbacks, { signal });
  }

  /** `this` is that of a `runCode`, and names the native method. */
  function callInner(this: RunContext, options: Options = {}, resolve?: Callback, reject?: Callback): Promise<unknown> {
    const { success, error, ...data } = options;
    const { api, call, end: endListener } = this;
    const emit = isFunction(success) ? success : this.emit || noop;
    const fail = (failure: unknown): void => {
      if (isFunction(error)) error(failure);
      reject?.(failure);
    };
    const end = (failure?: unknown): void => {
      if (failure) fail(failure);
      endListener.call(this, failure);
    };

    const send = (): unknown => {
      // A `this` that the page made by hand has an `api`, and no call under way.
      if (!call) return callNative(api, data, api.isLongCb ? [emit, fail] : []);
      // Any other call has passed the pipeline already, so it goes straight to the environment.
      const { runCode } = dispatcher.environments.all.get('quick')!;
      if (!runCode) throw new QuickError('unsupported', 'load quick.native.js', call);
      if (api.isLongCb && isFunction(error)) passFailuresThrough(this, error);
      return (runCode as Send).call({ api, call, emit, end }, data);
    };

    const answered = new Promise((settle) => settle(send())).then((result) => {
      if (!api.isLongCb) emit(result);
      resolve?.(result);
      return result;
    });
    answered.catch(fail);
    if (call) oldMeta(call).callInner = answered;
    return answered;
  }

  return { callNative, callApi, callInner };
}
