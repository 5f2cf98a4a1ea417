// The members that only pages written for quickhybrid use. Only dist/quick.js holds them.
import type { Quick } from '../core/index.js';
import { QuickError } from '../core/index.js';
import { dispatcherOf } from '../core/dispatch/dispatcher.js';
import { noop } from '../core/values.js';
import { globalError } from './global-error.js';
import { innerUtil } from './inner-util.js';
import { createJSBridge, type LegacyHandlers } from './js-bridge.js';
import { nativeCalls } from './native-calls.js';
import { oldExtendModule } from './old-definitions.js';
import { reportIfUnheard } from './unheard-calls.js';

/** @param handlers Filled by `JSBridge`, and read by the container platform. */
export function addLegacyMembers(quick: Quick, handlers: LegacyHandlers): void {
  const dispatcher = dispatcherOf(quick);
  const { config } = quick;
  dispatcher.trustsGuess = true;
  const { callNative, callApi, callInner } = nativeCalls(dispatcher);

  // quick.native.js replaces this. In a page that forgot that file, `ready` would else run as if the container were there.
  quick.registerEnvironment({
    name: 'quick',
    config() {
      throw new QuickError('unsupported', 'load quick.native.js', { api: 'config', os: 'quick' }, { code: 2004 });
    },
  });

  dispatcher.wrapPromise = reportIfUnheard;

  const legacy = Object.assign(quick, {
    Version: '1.0.0',
    JSBridge: createJSBridge(callNative, handlers),
    callApi,
    callNativeApi: callApi,
    callInner,
    innerUtil,
    globalError,

    showError(code = 0, message = '错误!'): void {
      const error = new QuickError('host', message, {}, { code });
      if (dispatcher.errorHandler) console.error(error);
      dispatcher.report(error);
    },

    // With a callback, a failure goes to `quick.error` rather than to an unhandled rejection.
    config: (params?: object) => config(quick.os.quick ? { complete: noop, ...params } : params),

    Promise: Promise as PromiseConstructor | null | undefined,
    getPromise: (): unknown => legacy.Promise,
    setPromise(Chosen?: PromiseConstructor | null): void {
      legacy.Promise = Chosen;
      dispatcher.wrapPromise = (own, call) => {
        const promise = (Chosen || Promise).resolve(own);
        // The page may have heard a failure through its `error` callback. If not, the logging stage still shows it.
        if (Chosen !== Promise) promise.catch(noop);
        return reportIfUnheard(promise, call);
      };
    },
  });
  // Last, as it must know every member of the instance, none of which may become a module.
  Object.assign(quick, { extendModule: oldExtendModule(quick) });
}
