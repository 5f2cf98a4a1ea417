import { realWindow } from '../../platforms/shared/real-window.js';
import type { Watcher } from '../core/index.js';
import { isFunction, noop } from '../core/values.js';
import type { CallRaw } from './native-calls.js';
import type { OldMeta } from './old-callbacks.js';

type Handler = (data: unknown) => unknown;

/** By handler name, or by long-lived id. */
export type LegacyHandlers = Record<string, Handler>;

/** The global `JSBridge`. quick.native.js makes its `_handleMessageFromNative` deliver. */
export function createJSBridge(callRaw: CallRaw, handlers: LegacyHandlers): object {
  const register = (key: string | number, handler: Handler): void => void (handlers[key] = handler);
  // Above every id that the container platform uses.
  let longId = 2 ** 31 - 1;

  // One that is there already may carry the replies of another instance.
  const bridge = (realWindow<{ JSBridge?: Record<string, unknown> }>().JSBridge ||= { _handleMessageFromNative: noop });
  // Copies of the library in one window share the count, so that each id has one owner.
  bridge.getLongCallbackId ||= () => --longId;
  return Object.assign(bridge, {
    registerHandler: register,
    registerLongCallback: register,

    /** The callback gets the container's whole reply, or the error of a call that failed before there was one. */
    callHandler(moduleName: string, namespace: string, data: unknown, callback?: Handler | number): void {
      const isLongCb = !!callback && !isFunction(callback);
      const deliver = (reply: unknown): unknown =>
        ((isLongCb ? handlers[callback as number] : (callback as Handler | undefined)) || noop)(reply);
      const watcher: Watcher = (type, value, { meta }) => {
        if (type === (isLongCb ? 'emit' : 'success')) deliver(meta.reply || { code: 1, result: value });
        else if (value) deliver(meta.reply || { code: 0, msg: (value as Error).message });
        else (meta as OldMeta).onFailure = () => deliver(meta.reply);
      };
      callRaw({ moduleName, namespace, isLongCb }, data, [], { watcher }).catch(noop);
    },
  });
}
