// The SDK, and the handshake through it.
import type { VendorHost } from '../shared/vendor/driver.js';
import type { Handshake } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { WeChatClient } from './client.js';

/** What we use of the SDK by name. Each of the vendor's methods is a function on it too. */
export interface Sdk extends Fields {
  register(options: Fields): void;
  ensureConfigReady(): Promise<{ params: Record<string, unknown> }>;
  getVerifyParams(): Fields | undefined;
  invoke(name: string, params: Fields): Promise<Fields>;
  on(name: string, handler: (value: unknown) => unknown): unknown;
}

export type WeChatHost = VendorHost<Sdk, WeChatClient>;

/** The SDK keeps its own copy of this table private. */
const WIRE_NAMES: Record<string, string> = {
  addCard: 'batchAddCard',
  chooseWXPay: 'getBrandWCPayRequest',
  consumeAndShareCard: 'consumedShareCard',
  getLocation: 'geoLocation',
  onMenuShareAppMessage: 'menu:share:appmessage',
  onMenuShareQQ: 'menu:share:qq',
  onMenuShareQZone: 'menu:share:QZone',
  onMenuShareTimeline: 'menu:share:timeline',
  onMenuShareWechat: 'menu:share:wechat',
  onMenuShareWeibo: 'menu:share:weiboApp',
  onSearchBeacons: 'onBeaconsInRange',
  openAddress: 'editAddress',
  openCard: 'batchViewCard',
  openEnterpriseRedPacket: 'getRecevieBizHongBaoRequest',
  openProductSpecificView: 'openProductViewWithPid',
  previewImage: 'imagePreview',
  startSearchBeacons: 'startMonitoringBeacons',
  stopSearchBeacons: 'stopMonitoringBeacons',
};

export const wireNameOf = (method: string): string => WIRE_NAMES[method] ?? method;

/** Calls the SDK's function for a method. If the SDK has none, it calls `otherwise`. */
export function callSdk(sdk: Sdk, method: string, argument: unknown, otherwise: () => unknown): unknown {
  const known = sdk[method];
  return typeof known === 'function' ? known(argument) : otherwise();
}

export const send = async (sdk: Sdk, method: string, params: Fields): Promise<unknown> =>
  callSdk(sdk, method, params, () => sdk.invoke(method, params));

const forSdk = ({ timestamp, nonceStr, signature }: Fields): Fields => ({
  timestamp: String(timestamp),
  nonceStr,
  signature,
});

/** Offers the client a signature: the corp's or account's, or with an `agentId` that of a WeCom app. */
export async function verify(sdk: Sdk, handshake: Handshake, isWeCom: boolean): Promise<void> {
  const { methods: jsApiList, tags: openTagList } = handshake;
  const signature = forSdk(handshake.signature);
  const agentId = isWeCom ? handshake.signature.agentId : undefined;
  let isOffering = true;
  let wasAsked = false;

  // The SDK keeps this function, and asks it again when the app calls the SDK itself at a new URL.
  async function giveSignature(url: string): Promise<Fields> {
    wasAsked = true;
    // In WeChat the SDK names the URL at which it was loaded, which need not be the one that the client checks.
    const isOurs = isOffering && (!isWeCom || url === handshake.url);
    return isOurs ? signature : forSdk(await handshake.signatureOf(url));
  }

  // Given a way to sign, `register` starts a handshake whose failure nobody can catch. So that is added afterwards.
  const options = { corpId: handshake.signature.appId, agentId, jsApiList, openTagList };
  sdk.register(options);
  Object.assign(options, { [agentId ? 'getAgentConfigSignature' : 'getConfigSignature']: giveSignature });
  const { params } = await sdk.ensureConfigReady().finally(() => (isOffering = false));
  if (wasAsked) return;

  // The SDK never repeats a handshake that succeeded, though a client accepts that. It sends `params` with each call.
  const accepted = { ...params };
  const verifyJsApiList = jsApiList.map(wireNameOf);
  Object.assign(params, signature, { jsApiList: verifyJsApiList });
  try {
    await (agentId
      ? sdk.invoke('agentConfig', params)
      : sdk.invoke('preVerifyJSAPI', { verifyJsApiList, verifyOpenTagList: openTagList }));
  } catch (refusal) {
    Object.assign(params, accepted);
    throw refusal;
  }
}
