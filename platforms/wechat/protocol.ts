import { raise } from '../vendor/faults.js';
import type { Ears, OwnCall, Protocol } from '../vendor/protocol.js';
import type { Fields } from '../vendor/settings.js';
import type { WeChatClient } from './client.js';
import { run, verify, type Sdk } from './sdk.js';

const MINI_PROGRAM = 'miniProgram.';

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
  if (method.startsWith(MINI_PROGRAM)) return tellMiniProgram(sdk, method.slice(MINI_PROGRAM.length), params);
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
    ['denied', /:.*(authden|userden|systempermission|unauthorized)/i],
    ['unsigned', /:.*(denied|permission|invalidsignature)|^nopermission/i],
    ['unsupported', /:.*(functionnotexist|notsupport|unsupport|notimplement)/i],
    ['too-large', /exceedsizelimit/i],
  ],
  describe: (failure) => String(failure.err_msg ?? failure.errMsg ?? ''),
  needsSignature: () => true,
  methodOf(api) {
    const method = /(\bminiProgram\.)?[^.]+$/.exec(api)![0];
    return { method, isFree: method.startsWith(MINI_PROGRAM) };
  },
  sdkIn: (module) => ('invoke' in module ? module : module.default) as Sdk,
  verify: (sdk, handshake) => verify(sdk, handshake, isWeCom),
  send,
  sendOwn,
});
