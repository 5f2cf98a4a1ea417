import { resolveUrl, withQuery, type PageResult } from '../../../src/catalog/index.js';
import { QuickError, type Call, type Params } from '../../../src/core/index.js';
import { parseIfData } from '../../shared/json-text.js';
import { SHARED_SLOTS } from '../slots.js';
import { escapePercent, toJson, type NativeResult } from '../wire.js';
import { iosOrientation, withoutReply, type ContainerRows } from './rows.js';

/** Only Android sends `resultCode`. It is there on iOS too, so that one page can read it on both. */
function pageResult(result: NativeResult): PageResult & { resultCode: unknown } {
  const resultData = parseIfData(result.resultData);
  return { resultCode: -1, ...result, ...(resultData !== undefined && { resultData }) };
}

/** The container takes one address, with the `data` in its query. */
function withAddress<Given extends { pageUrl: string; data: Params }>({ data, ...params }: Given): Omit<Given, 'data'> {
  return { ...params, pageUrl: withQuery(resolveUrl(params.pageUrl), data) };
}

/** iOS percent-encodes the address itself, so it must get it decoded. */
function iosAddress(url: string, call: Call): string {
  const refusal = (): QuickError =>
    new QuickError('invalid-params', 'iOS cannot open a URL with & inside a value, or a non-UTF-8 escape', call);
  // iOS would leave a decoded & as it is, and so split the value in two.
  if (url.includes('%26')) throw refusal();
  try {
    const decoded = url.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
    // Unless it starts with a lower-case `http`, iOS takes it for a file of the app.
    return decoded.replace(/^https?/i, (scheme) => scheme.toLowerCase());
  } catch {
    throw refusal();
  }
}

/** Android's reply to the opener is percent-decoded once, which would turn the text `a%20b` into `a b`. */
const escapeEscapes = (text: string): string => text.replace(/%(?=[\da-f]{2})/gi, '%25');

export const page: ContainerRows<'page'> = {
  open: {
    slot: SHARED_SLOTS.screen,
    stacksOn: ['ios'],
    run(params, { send, isIos }, { call }) {
      const data = withAddress(params);
      if (isIos) {
        data.pageUrl = iosAddress(data.pageUrl, call);
        data.orientation = iosOrientation(data.orientation);
      }
      return send(data, { toResult: pageResult });
    },
  },
  // Android keeps a history of its own, in which `location.replace` would leave this page. So a new screen opens,
  // and this one closes.
  replace: {
    onlyOn: 'android',
    async run(params, { send }) {
      await send(withAddress(params), { method: 'open', noReply: true });
      await send({}, { method: 'close', noReply: true });
    },
  },
  openLocal: {
    slot: SHARED_SLOTS.screen,
    stacksOn: ['ios'],
    run(params, { send, isIos }, { call }) {
      // iOS takes only an object. Android gets what the page wrote, as parsing JSON text would round a long number.
      const data = isIos ? params.data : call.params.data;
      return send({ ...params, data }, { toResult: pageResult, noReply: isIos && !!params.isOpenExist });
    },
  },
  close: {
    run(params, { send, isIos }, { call }) {
      const { resultData = '' } = params;
      const text = typeof resultData === 'string' ? resultData : escapePercent(toJson(resultData, call));
      return send({ ...params, resultData: isIos ? text : escapeEscapes(text) }, { noReply: true });
    },
  },
  // Android does reply, but the page may be gone by then.
  reload: { run: withoutReply },
};
