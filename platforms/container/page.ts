// The APIs that open another screen and wait for what it hands back.
import { resolveUrl, withQuery } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { parseIfData } from '../shared/json-text.js';
import { asIs, iosOrientation, silent, type NativeResult, type Rows } from './rows.js';
import { toJson } from './wire.js';

/** `resultCode` is Android's, and old pages read it. */
function pageResult(result: NativeResult): object {
  const resultData = parseIfData(result.resultData);
  return { resultCode: -1, ...result, ...(resultData !== undefined && { resultData }) };
}

/** iOS percent-encodes the address itself, so it gets it decoded. An `&` inside a value would split that value. */
function iosAddress(url: string, call: Call): string {
  try {
    if (!url.includes('%26'))
      return url.replace(/(%[\da-f]{2})+/gi, decodeURIComponent).replace(/^https?/i, (scheme) => scheme.toLowerCase());
  } catch {
    // An escape that is not UTF-8.
  }
  throw new QuickError('invalid-params', 'iOS cannot open a URL with & inside a value, or a non-UTF-8 escape', call);
}

export const page: Rows<'page'> = {
  open(send, ios, { pageUrl, data, orientation }, { call }) {
    const url = withQuery(resolveUrl(pageUrl), data);
    const changes = ios
      ? { pageUrl: iosAddress(url, call), orientation: iosOrientation(orientation) }
      : { pageUrl: url };
    return send({ ...changes, data: undefined }, { shape: pageResult });
  },
  // Android keeps a history of its own, from which location.replace takes nothing. So this screen makes way for a new one.
  replace: (send, _ios, { pageUrl, data }) =>
    send({ pageUrl: withQuery(resolveUrl(pageUrl), data), data: undefined }, { as: 'open', silent: true }).then(() =>
      send({}, { as: 'close', silent: true }),
    ),
  // iOS takes only an object. Android gets the form that the page wrote, so a long number in JSON text stays whole.
  openLocal: (send, ios, { isOpenExist }, { call }) =>
    send(ios ? {} : { data: call.params.data }, { shape: pageResult, silent: ios && !!isOpenExist }),
  // Android's reply to the opener is percent-decoded once. So JSON spells a % in another way, and text escapes its escapes.
  close(send, ios, { resultData = '' }, { call }) {
    const text = typeof resultData === 'string' ? resultData : toJson(resultData, true, call);
    return send({ resultData: ios ? text : text.replace(/%(?=[\da-f]{2})/gi, '%25') }, { silent: true });
  },
  // Android's answer races the unload.
  reload: silent,
};

export const util: Rows<'util'> = {
  scan: asIs,
  selectImage: (send) => send({}, { shape: (result) => ({ ...result, resultData: result.resultData || [] }) }),
  selectFile: (send) => send({}, { shape: (result) => ({ ...result, paths: [result.resultData] }) }),
  cameraImage: asIs,
  openFile: asIs,
};
