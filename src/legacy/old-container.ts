// The container as pages written for quickhybrid know it. Only dist/quick.native.js holds this.
import { factsOf } from '../../platforms/container/apis/index.js';
import { createConnection, type Connection } from '../../platforms/container/connection.js';
import { installContainer } from '../../platforms/container/container.js';
import type { SendOptions } from '../../platforms/container/request.js';
import { toFields, writingJson, type Where } from '../../platforms/container/wire.js';
import type { Params, Platform, QuickError, RunContext } from '../core/index.js';
import type { LegacyHandlers } from './js-bridge.js';
import { oldMeta } from './old-meta.js';

export function oldContainer(handlers: LegacyHandlers): Platform {
  return {
    install(quick, context) {
      const connection = createConnection(quick, context.report, handlers);
      installContainer(quick, { ...connection, send: withOldHabits(connection) }, context);
    },
  };
}

function withOldHabits({ send, system }: Connection): Connection['send'] {
  return <Result>(context: RunContext, params: object, options?: SendOptions<Result>) =>
    send(context, params, { ...options, ...oldOptions<Result>(context, system() === 'ios') }).catch(
      (error: QuickError) => {
        // An old page expects no word of a screen that the user left, least of all while the next one opens.
        const staysPending = error.kind === 'cancelled' && oldMeta(context.call).callbacks !== 'complete';
        return staysPending ? new Promise<never>(() => {}) : Promise.reject(error);
      },
    );
}

function oldOptions<Result>({ api, call }: RunContext, isIos: boolean): SendOptions<Result> {
  const meta = oldMeta(call);
  // With no schema, it is a page's own native method, and the page alone knows what that takes and gives.
  const isOwn = !api.schema && !api.result;
  // Even by `callApi`, a `null` may crash a method of the stock iOS container.
  const builtIn = factsOf(api.moduleName, api.namespace);
  const keepsNulls = isOwn && !(isIos && builtIn && builtIn.onlyOn !== 'android');

  const options: SendOptions<Result> = {
    toData: (params) => asStringified(params, keepsNulls, call),
    onFailure(error) {
      // quickhybrid gave `error` the whole reply, so a page may read further keys such as `errCode`.
      Object.assign(error, meta.reply, { code: error.code, kind: error.kind });
      const outlastsFailure = api.isLongCb && (isOwn || meta.callbacks !== 'complete');
      if (outlastsFailure && meta.onFailure) meta.onFailure(error);
      else throw error;
    },
  };
  if (isOwn) options.toResult = (_result, reply) => reply.result as Result;
  // An old `error` callback also hears of a failure that comes after the request was sent.
  if (meta.callbacks === 'old') {
    if (api.isLongCb) options.noReply = false;
    else options.onLateFailure = meta.onFailure;
  }
  return options;
}

/** What `JSON.stringify` makes of the parameters, where the platform would refuse a function, a `NaN` or an array. */
function asStringified(params: Params, keepsNulls: boolean, call: Where): unknown {
  const stringified = (data: object): unknown => writingJson(call, () => JSON.parse(JSON.stringify(data)));
  if (Array.isArray(params)) return stringified(params);
  // An instance of a class counts as its fields. Text or a number is left for `toFields` to refuse.
  const fields = toFields(typeof params === 'object' ? { ...params } : params, call);
  return stringified({ ...(keepsNulls ? params : fields), toJSON: undefined });
}
