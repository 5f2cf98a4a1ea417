import { QuickError, type InvokeOptions, type RegisteredDefinition, type RunContext } from '../core/index.js';
import { addDefinition, createEntry } from '../core/define/registry.js';
import { dispatch } from '../core/dispatch/dispatch.js';
import type { Dispatcher } from '../core/dispatch/dispatcher.js';
import { isFunction, noop } from '../core/values.js';
import type { OldMeta } from './old-callbacks.js';

type Callback = (value?: unknown) => void;
type Native = Omit<RegisteredDefinition, 'os'>;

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

export type CallRaw = (api: Native, data: unknown, callbacks: Callback[], options?: InvokeOptions) => Promise<unknown>;

interface NativeCalls {
  callRaw: CallRaw;
  callApi(options: CallApiOptions): Promise<unknown>;
  callInner(this: RunContext, options?: Options, resolve?: Callback, reject?: Callback): Promise<unknown>;
}

/** Text stands for the JSON itself. Text that is none stays, and the platform refuses it. */
function readData(data: unknown): unknown {
  const { toJSON } = Object(data) as { toJSON?: unknown };
  if (isFunction(toJSON)) return toJSON.call(data);
  try {
    return typeof data === 'string' ? JSON.parse(data || '{}') : data;
  } catch {
    return data;
  }
}

/** The ways in which a quickhybrid page reaches a native method by its name on the wire. */
export function nativeCalls(dispatcher: Dispatcher): NativeCalls {
  /** Through the pipeline, under a definition made for this one call. */
  const callRaw: CallRaw = (api, data, callbacks, options) => {
    // With `defaultParams`, an instance of a class counts as named parameters.
    const definition = { ...api, os: ['quick'], defaultParams: {} };
    const entry = createEntry(definition);
    addDefinition(entry, definition);
    return dispatch(dispatcher, entry, [readData(data), ...callbacks], options);
  };

  return {
    callRaw,

    callApi({ name, mudule, module = mudule, data, success, error, isLongCb, isEvent, signal } = {} as CallApiOptions) {
      const callbacks = error ? [success || noop, error] : success ? [success] : [];
      return callRaw({ moduleName: module!, namespace: name, isLongCb, isEvent }, data, callbacks, { signal });
    },

    callInner({ success, error, ...data } = {}, resolve, reject) {
      const { api, call } = this;
      const emit = isFunction(success) ? success : this.emit || noop;
      const fail = (failure: unknown): void => {
        if (isFunction(error)) error(failure);
        reject?.(failure);
      };
      const endListener = this.end;
      const end = (failure?: unknown): void => {
        if (failure) fail(failure);
        endListener.call(this, failure);
      };
      const done = new Promise((sent) => {
        // A `this` that the page made by hand has an `api`, and no call under way.
        if (!call) return sent(callRaw(api, data, api.isLongCb ? [emit, fail] : []));
        // Any other is past the pipeline already, so it goes straight to the environment.
        const { runCode } = dispatcher.environments.all.get('quick')!;
        if (!runCode) throw new QuickError('unsupported', 'load quick.native.js', call);
        const meta: OldMeta = call.meta;
        const { onFailure } = meta;
        if (onFailure && api.isLongCb && isFunction(error)) {
          // A failure goes through the extension's `error`. The one that it got in its options would end the listener.
          this.end = (failure) => (failure ? onFailure(failure) : endListener.call(this));
          meta.onFailure = error;
        }
        sent((runCode as Send).call({ api, call, emit, end }, data));
      }).then((result) => {
        if (!api.isLongCb) emit(result);
        resolve?.(result);
        return result;
      });
      done.catch(fail);
      // For a runCode that has no `resolve` to pass: see old-run-code.ts.
      if (call) call.meta.callInner = done;
      return done;
    },
  };
}
