// The members that only pages written for quickhybrid use. Only dist/quick.js holds them.
import type { Quick } from '../core/index.js';
import { QuickError } from '../core/index.js';
import { dispatcherOf } from '../core/dispatch/dispatcher.js';
import { noop } from '../core/values.js';
import { globalError } from './global-error.js';
import { innerUtil } from './inner-util.js';
import { createJSBridge, type LegacyHandlers } from './js-bridge.js';
import { nativeCalls } from './native-calls.js';
import { withOldRunCode } from './old-run-code.js';

/** @param handlers Filled by `JSBridge`, and read by the container platform. */
export function addLegacyMembers(quick: Quick, handlers: LegacyHandlers): void {
  const dispatcher = dispatcherOf(quick);
  const { config, extendModule } = quick;
  dispatcher.trustsGuess = true;
  const { callNative, callApi, callInner } = nativeCalls(dispatcher);

  // Until quick.native.js takes its place. With no handshake, `ready` would run at once.
  quick.registerEnvironment({
    name: 'quick',
    config() {
      throw new QuickError('unsupported', 'load quick.native.js', { api: 'config', os: 'quick' }, { code: 2004 });
    },
  });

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

    // A faulty definition is reported, and the page and its other definitions go on. `extendApi` comes here too.
    extendModule(module: string, definitions: never): Quick {
      for (const list of Array.isArray(definitions)
        ? Array.from(definitions, (one: never) => [withOldRunCode(one)])
        : [definitions]) {
        try {
          extendModule(module, list as never);
        } catch (error) {
          dispatcher.report(error);
        }
      }
      return quick;
    },

    Promise: Promise as PromiseConstructor | null | undefined,
    getPromise: (): unknown => legacy.Promise,
    setPromise(Chosen?: PromiseConstructor | null): void {
      legacy.Promise = Chosen;
      dispatcher.wrapPromise = (own) => {
        const promise = (Chosen || Promise).resolve(own);
        // Whether the caller has callbacks is not known here. The logging stage still shows a failure.
        if (Chosen !== Promise) promise.catch(noop);
        return promise;
      };
    },
  });
}
