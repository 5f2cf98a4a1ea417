import { realWindow } from '../../platforms/shared/real-window.js';
import type { Watcher } from '../core/index.js';
import { isFunction, noop } from '../core/values.js';
import type { CallNative } from './native-calls.js';
import { oldMeta } from './old-meta.js';

type Handler = (data: unknown) => unknown;

/** By handler name, or by long-lived id. */
export type LegacyHandlers = Record<string, Handler>;

/** Long-lived ids count down from here, above every id that the container platform uses. */
const LARGEST_ID = 2 ** 31 - 1;

/** Gives `deliver` the container's whole reply, or one made up for a call that ended before there was any. */
function watchReplies(isLongCb: boolean, deliver: Handler): Watcher {
  return (type, value, call) => {
    const meta = oldMeta(call);
    if (type === 'success' && isLongCb) {
      // The listener is registered. From now on a failure is one more reply, and does not end it.
      meta.onFailure = () => deliver(meta.reply);
    } else if (type === 'success' || type === 'emit') {
      deliver(meta.reply ?? { code: 1, result: value });
    } else if (value) {
      deliver(meta.reply ?? { code: 0, msg: (value as Error).message });
    }
  };
}

/** The global `JSBridge`. quick.native.js makes its `_handleMessageFromNative` deliver. */
export function createJSBridge(callNative: CallNative, handlers: LegacyHandlers): object {
  const page = realWindow<{ JSBridge?: Record<string, unknown> }>();
  // An existing `JSBridge` is kept, as another copy of the library may get its replies through it.
  page.JSBridge ||= { _handleMessageFromNative: noop };
  let longId = LARGEST_ID;
  // Copies of the library in one window share the count, so that each id has one owner.
  page.JSBridge.getLongCallbackId ||= () => --longId;

  function register(key: string | number, handler: Handler): void {
    handlers[key] = handler;
  }

  /** @param callback A function for one reply, or the id of a long-lived callback. */
  function callHandler(moduleName: string, namespace: string, data: unknown, callback?: Handler | number): void {
    const isLongCb = !!callback && !isFunction(callback);
    const deliver: Handler = (reply) => {
      const handler = isLongCb ? handlers[callback as number] : (callback as Handler | undefined);
      if (handler) handler(reply);
    };
    callNative({ moduleName, namespace, isLongCb }, data, [], { watcher: watchReplies(isLongCb, deliver) }).catch(noop);
  }

  return Object.assign(page.JSBridge, { registerHandler: register, registerLongCallback: register, callHandler });
}
