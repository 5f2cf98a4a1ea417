// The container as pages written for quickhybrid know it. Only dist/quick.native.js holds this.
import { createBridge, type Bridge } from '../../platforms/container/bridge.js';
import { connect } from '../../platforms/container/container.js';
import type { Params, Platform, QuickError } from '../core/index.js';
import type { LegacyHandlers } from './js-bridge.js';
import type { OldMeta } from './old-callbacks.js';

export const oldContainer = (handlers: LegacyHandlers): Platform => ({
  install(quick, { report }) {
    const bridge = createBridge(quick, report, handlers);
    connect(quick, { ...bridge, send: oldSend(bridge.send) }, report);
  },
});

/** Has the parameters go as `JSON.stringify` makes them, where the platform would refuse a function or a `NaN`. */
const lenient = (params: Params, keepsNulls: boolean): Params => ({
  ...params,
  // `this` holds the fields as the platform would send them: with a listener's `port`, and without the nulls.
  toJSON(): unknown {
    const data = Array.isArray(params) ? params : { ...(keepsNulls && params), ...this, toJSON: undefined };
    return JSON.parse(JSON.stringify(data));
  },
});

const oldSend =
  (send: Bridge['send']): Bridge['send'] =>
  (context, params, plan) => {
    const { schema, result, isLongCb } = context.api;
    const meta: OldMeta = context.call.meta;
    // With no schema, it is a page's own native method: the page alone knows what that takes and gives.
    const isOwn = !schema && !result;

    return send(context, typeof params === 'object' ? lenient(params, isOwn) : params, {
      ...plan,
      ...(isOwn && { shape: (_result, reply) => reply.result }),
      // An old `error` callback also hears of a failure that comes after the request was sent.
      ...(meta.hasComplete === false && (isLongCb ? { silent: false } : { late: meta.onFailure })),
      fail(error) {
        Object.assign(error, meta.reply, { code: error.code, kind: error.kind });
        if (!(isLongCb && meta.onFailure && (isOwn || !meta.hasComplete))) throw error;
        meta.onFailure(error);
      },
    }).catch((error: QuickError) => {
      // An old page expects no word of a screen that the user left, least of all while the next one opens.
      return error.kind === 'cancelled' && !meta.hasComplete ? new Promise(() => {}) : Promise.reject(error);
    });
  };
