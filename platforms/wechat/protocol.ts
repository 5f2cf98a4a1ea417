import type { OwnCall, Protocol, Spelling } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DriverSetup } from '../shared/vendor/types.js';
import type { WeChatClient } from './client.js';
import { listen } from './listeners.js';
import { MINI_PROGRAM_METHODS } from './names.js';
import { PAYMENTS, SENDERS } from './payment.js';
import { send, verify, type Sdk } from './sdk.js';

/** The whole reason must be one of these. A looser match would repeat a call that the user or a bank has refused. */
const UNSIGNED =
  /(^|:(fail[,:]?)?)(accessdenied|permissiondenied|nopermission(toexecute)?|invalidsignature)([,.!]|$)|offlineverifying/i;

/** Only what follows the first colon counts: a method's own name may hold any of these words. */
const FAILURES: Spelling[] = [
  { kind: 'cancelled', text: /^[^:]*:.*cancel/i },
  // In a payment, that signature may be the order's.
  { kind: 'denied', text: /invalidsignature/i, methods: PAYMENTS },
  { kind: 'unsigned', text: UNSIGNED },
  { kind: 'denied', text: /^[^:]*:.*(authden|userden|denied|permission|unauthorized|invalidsignature)|^nopermission/i },
  { kind: 'unsupported', text: /^[^:]*:.*(functionnotexist|notsupport|unsupport|notimplement)/i },
  { kind: 'too-large', text: /exceedsizelimit/i },
];

/** The SDK has no functions for a mini-program, so this sends what WeChat's older SDK does. */
function tellMiniProgram(sdk: Sdk, method: string, params: Fields): Promise<unknown> {
  const name = method.split('.')[1];
  let arg: unknown = params;
  if (name === 'postMessage') arg = params.data ?? {};
  if (name === 'navigateBack') arg = { delta: 1, ...params };
  return sdk.invoke('invokeMiniProgramAPI', { name, arg });
}

export function protocolOf({ client: { isWeCom, isIos }, settings }: DriverSetup<WeChatClient>): Protocol<Sdk> {
  function sendOwn(sdk: Sdk, { method, params, listener }: OwnCall): unknown {
    if (MINI_PROGRAM_METHODS.includes(method)) return tellMiniProgram(sdk, method, params);
    if (listener) return listen(sdk, method, params, listener);
    return (SENDERS.get(method) ?? send)(sdk, method, params, settings);
  }

  return {
    checksEntryUrl: isIos,
    signsEachUrl: isWeCom,
    fields: ['appId', 'timestamp', 'nonceStr', 'signature'],
    failures: FAILURES,
    describe: (failure) => String(failure.err_msg ?? failure.errMsg ?? ''),
    needsSignature: () => true,
    methodOf(api) {
      const parts = api.split('.');
      const ending = parts.slice(-2).join('.');
      if (MINI_PROGRAM_METHODS.includes(ending)) return { method: ending, signed: false };
      return { method: parts.pop()!, signed: true };
    },
    sdkIn: (module) => ('invoke' in module ? module : module.default) as Sdk,
    verify: (sdk, handshake) => verify(sdk, handshake, isWeCom),
    send,
    sendOwn,
  };
}
