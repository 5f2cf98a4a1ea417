// Payments and cards: the methods that carry a signature of the app's server, which the SDK's functions would spoil.
import { realWindow } from '../shared/real-window.js';
import { raise } from '../shared/vendor/errors.js';
import { lacking } from '../shared/vendor/replies.js';
import type { Fields, Settings } from '../shared/vendor/settings.js';
import { parse } from './replies.js';
import { send, wireNameOf, type Sdk } from './sdk.js';

type Sender = (sdk: Sdk, method: string, params: Fields, settings: Settings) => Promise<unknown>;

interface Bridge {
  invoke(method: string, params: Fields, reply: (fields: Fields) => void): void;
}

/** Servers write `timeStamp` or `timestamp`. The SDK reads only the second, and sends a missing one as "undefined". */
const withTimestamp = ({ timeStamp, ...params }: Fields): Fields => ({
  ...params,
  timestamp: params.timestamp ?? timeStamp,
});

/** The `appId` that the SDK lays over every call: that of the page's signature, whoever made it. */
async function signedAppId(sdk: Sdk): Promise<unknown> {
  // If the app registered with the SDK itself, that may be under way. If nobody has, this fails.
  if (!sdk.getVerifyParams()) await sdk.ensureConfigReady().catch(() => {});
  return sdk.getVerifyParams()?.appId;
}

const outcomeOf = (reply: Fields): string => String(reply.errMsg ?? reply.err_msg ?? reply.errmsg);

/** Sends an order past the SDK, as WeChat Pay's own docs do, and settles as the SDK would. */
async function sendAsItIs(method: string, order: Fields): Promise<Fields> {
  const { WeixinJSBridge } = realWindow<{ WeixinJSBridge: Bridge }>();
  const reply = await new Promise<Fields>((resolve) => WeixinJSBridge.invoke(wireNameOf(method), order, resolve));
  if (!outcomeOf(reply).endsWith(':ok')) throw reply;
  return { errMsg: `${method}:ok`, errCode: 0, ...reply };
}

/** `paySign` covers the order's `appId`, so that must reach the client as it is. */
const pay: Sender = async (sdk, method, params, settings) => {
  const order = withTimestamp(params);
  const missing = ['timestamp', 'nonceStr', 'package', 'paySign'].filter((key) => !order[key]);
  if (missing.length) raise('invalid-params', `the order has no ${missing.join(', ')}`);

  const signedAs = await signedAppId(sdk);
  const appId = order.appId || signedAs || settings.appId;
  if (!appId) raise('invalid-params', 'the order has no appId, and there is no option appId and no sign(url)');

  const { timestamp, signType, ...rest } = order;
  const message = { ...rest, appId, timeStamp: String(timestamp), signType: signType || 'SHA1' };
  return appId === signedAs ? sdk.invoke(wireNameOf(method), message) : sendAsItIs(method, message);
};

const chooseCard: Sender = (sdk, method, params) => {
  const request = withTimestamp(params);
  return request.timestamp ? send(sdk, method, request) : raise('invalid-params', 'timestamp is required');
};

/** The SDK's function throws if the reply's list is JSON text, though the cards were added. */
const addCard: Sender = async (sdk, method, { cardList }) => {
  if (!Array.isArray(cardList)) raise('invalid-params', 'cardList must be an array');
  const cards = cardList.map(({ cardId, cardExt }: Fields) => ({ card_id: cardId, card_ext: cardExt }));
  const whole = await sdk.invoke(wireNameOf(method), { card_list: cards });
  const { card_list: list, ...reply } = whole;
  if (!list) return reply;
  const added = parse(list);
  if (!Array.isArray(added)) return lacking('list of cards', whole);
  const renamed = added.map(({ card_id: cardId, card_ext: cardExt, is_succ: isAdded, ...rest }: Fields) => ({
    ...rest,
    cardId,
    cardExt,
    isSuccess: !!isAdded,
  }));
  return { ...reply, cardList: renamed };
};

/** The SDK's function would have called an app's `cancel` or `fail`, so what takes its place does too. */
function withSdkCallbacks(sender: Sender): Sender {
  return async (sdk, method, { cancel, fail, ...params }, settings) => {
    try {
      return await sender(sdk, method, params, settings);
    } catch (failure) {
      const callback = outcomeOf(Object(failure) as Fields).endsWith(':cancel') ? cancel : fail;
      // In a promise of its own, so that an error in the callback cannot take the place of the failure.
      if (typeof callback === 'function') void Promise.resolve().then(() => callback(failure));
      throw failure;
    }
  };
}

/** Each by the SDK's name, and by the bridge's. */
export const PAYMENTS = [
  'chooseWXPay',
  'getBrandWCPayRequest',
  'openEnterpriseRedPacket',
  'getRecevieBizHongBaoRequest',
];

/** In place of the SDK's function of that name. */
export const SENDERS = new Map<string, Sender>([
  ...PAYMENTS.map((method) => [method, withSdkCallbacks(pay)] as const),
  ['addCard', withSdkCallbacks(addCard)],
  ['chooseCard', chooseCard],
  ['chooseInvoice', (sdk, method, params) => send(sdk, method, withTimestamp(params))],
]);
