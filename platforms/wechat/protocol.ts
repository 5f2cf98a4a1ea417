import { raise } from '../shared/vendor/faults.js';
import type { Ears, OwnCall, Protocol } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { WeChatClient } from './client.js';
import { run, verify, type Sdk } from './sdk.js';

/** Only these go to a mini-program. An app may keep other methods of the SDK's in a module of that name. */
const MINI_PROGRAM = /\bminiProgram\.(navigateTo|navigateBack|redirectTo|switchTab|reLaunch|postMessage)$/;

/** The whole reason must be one of these. A looser match would repeat a call that the user or a bank has refused. */
const UNSIGNED =
  /(^|:(fail[,:]?)?)(accessdenied|permissiondenied|nopermission(toexecute)?|invalidsignature)([,.!]|$)|offlineverifying/i;

const send = async (sdk: Sdk, method: string, params: Fields): Promise<unknown> =>
  run(sdk, method, params, () => sdk.invoke(method, params));

/** The SDK has no functions for a mini-program, so this sends what WeChat's older SDK does. */
function tellMiniProgram(sdk: Sdk, name: string, params: Fields): Promise<unknown> {
  const arg = name === 'postMessage' ? (params.data ?? {}) : name === 'navigateBack' ? { delta: 1, ...params } : params;
  return sdk.invoke('invokeMiniProgramAPI', { name, arg });
}

/** A payment server signs `timeStamp`, and the SDK reads `timestamp`. It would send a missing one as "undefined". */
function orderOf(params: Fields): Fields {
  const order: Fields = { ...params, timestamp: params.timestamp ?? params.timeStamp };
  const missing = ['timestamp', 'nonceStr', 'package', 'paySign'].filter((key) => !order[key]);
  return missing.length ? raise('invalid-params', `the order has no ${missing.join(', ')}`) : order;
}

/** After its callbacks, the SDK throws the failure of a menu's share where nobody can catch it. */
function hush(failure: unknown): void {
  const listener = (event: PromiseRejectionEvent): void => {
    if (event.reason !== failure) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    removeEventListener('unhandledrejection', listener, true);
  };
  addEventListener('unhandledrejection', listener, true);
}

/** A function that sets the card of a menu takes its callbacks beside the card. Backing out of a share ends nothing. */
const cardOf = (params: Fields, { emit, fail }: Ears): Fields => ({
  ...params,
  success: emit,
  cancel: hush,
  fail(failure: unknown) {
    hush(failure);
    fail(failure);
  },
});

function sendOwn(sdk: Sdk, { method, params, ears }: OwnCall): unknown {
  const request = MINI_PROGRAM.exec(method)?.[1];
  if (request) return tellMiniProgram(sdk, request, params);
  if (!ears) return send(sdk, method, method === 'chooseWXPay' ? orderOf(params) : params);
  const argument = method.startsWith('onMenuShare') ? cardOf(params, ears) : ears.emit;
  return run(sdk, method, argument, () => sdk.on(method, ears.emit));
}

export const protocolOf = ({ isWeCom, isIos }: WeChatClient): Protocol<Sdk> => ({
  checksEntryUrl: isIos,
  signsEachUrl: isWeCom,
  fields: ['appId', 'timestamp', 'nonceStr', 'signature'],
  // Only what follows the colon counts: a method's own name may hold any of these words.
  failures: [
    ['cancelled', /:.*cancel/i],
    // In a payment, that signature may be the order's.
    ['denied', /invalidsignature/i, /^(chooseWXPay|getBrandWCPayRequest)$/],
    ['unsigned', UNSIGNED],
    ['denied', /:.*(authden|userden|denied|permission|unauthorized|invalidsignature)|^nopermission/i],
    ['unsupported', /:.*(functionnotexist|notsupport|unsupport|notimplement)/i],
    ['too-large', /exceedsizelimit/i],
  ],
  describe: (failure) => String(failure.err_msg ?? failure.errMsg ?? ''),
  needsSignature: () => true,
  methodOf(api) {
    const request = MINI_PROGRAM.exec(api)?.[0];
    return request ? { method: request, isFree: true } : { method: api.split('.').pop()! };
  },
  sdkIn: (module) => ('invoke' in module ? module : module.default) as Sdk,
  verify: (sdk, handshake) => verify(sdk, handshake, isWeCom),
  send,
  sendOwn,
});
