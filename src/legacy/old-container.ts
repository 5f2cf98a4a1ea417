// The container as pages written for quickhybrid know it. Only dist/quick.native.js holds this.
import { createBridge, type Bridge } from '../../platforms/container/bridge.js';
import { connect } from '../../platforms/container/container.js';
import type { Platform, QuickError } from '../core/index.js';
import type { LegacyHandlers } from './js-bridge.js';
import type { OldMeta } from './old-callbacks.js';

export const oldContainer = (handlers: LegacyHandlers): Platform => ({
  install(quick, { report }) {
    const bridge = createBridge(quick, report, handlers);
    connect(quick, { ...bridge, send: oldSend(bridge.send) }, report);
  },
});

const oldSend =
  (send: Bridge['send']): Bridge['send'] =>
  (context, params: Record<string, unknown>, plan) => {
    const { api } = context;
    const meta: OldMeta = context.call.meta;
    // With no schema, it is a page's own native method: the page alone knows what that takes and gives.
    const raw = !api.schema && !api.result && typeof params === 'object';
    // A callback that the API does not have, such as `fail`, is no parameter.
    for (const key in params) if (typeof params[key] === 'function' && key !== 'dataFilter') delete params[key];

    return send(context, params, {
      ...plan,
      raw,
      // These are answered only if they fail. An old `error` callback waits for that, and no `success` comes first.
      ...(meta.hasComplete === false && (api.isLongCb || /close$|openUrl/.test(api.namespace)) && { silent: false }),
      outlasts(error, reply) {
        Object.assign(error, reply, { code: error.code });
        return raw && api.isLongCb && meta.onFailure?.(error);
      },
    }).catch((error: QuickError) => {
      // An old page expects no word of a screen that the user left, least of all while the next one opens.
      if (error.kind === 'cancelled' && !meta.hasComplete) return new Promise(() => {});
      throw error;
    });
  };
