import { resolveUrl, toWgs84 } from '../../src/catalog/index.js';
import { asIs, iosOrientation, silent, silentOnIos, type NativeResult, type Rows } from './rows.js';
import { failureOf } from './wire.js';

export const device: Rows<'device'> = {
  setOrientation: (send, ios, { orientation }) =>
    send({ orientation: ios ? iosOrientation(orientation) : orientation }, { silent: ios }),
  getDeviceId: asIs,
  getNetWorkInfo: asIs,
  getVendorInfo: asIs,
  callPhone: silentOnIos,
  sendMsg: silentOnIos,
  closeInputKeyboard: asIs,
  vibrate: silent,
};

/** iOS gives strings, always in GCJ-02, and the geocoder's whole response in place of its address. */
function iosPosition(
  { longitude, latitude, addressComponent: address, ...rest }: NativeResult,
  isGcj02: number,
): object {
  const position = { longitude: Number(longitude), latitude: Number(latitude) };
  return {
    ...rest,
    ...(isGcj02 ? position : toWgs84(position)),
    ...(address && { addressComponent: address.result?.addressComponent || address }),
  };
}

export function runtime(): Rows<'runtime'> {
  let locating: Promise<unknown> | undefined;
  return {
    // Android appends :// to the scheme. iOS puts the data in a URL as it is, and tells of failure only in `msg`.
    launchApp: (send, ios, { scheme, data }, { call }) =>
      send(
        { scheme: scheme.replace(/:\/*$/, ''), data: ios ? encodeURIComponent(data) : data },
        {
          shape(result, reply) {
            if (/^(打开应用失败|不能打开应用)$/.test(reply.msg!)) throw failureOf(reply, call);
            return result;
          },
        },
      ),
    getAppVersion: asIs,
    getQuickVersion: asIs,
    // iOS answers with a sentence.
    clearCache: (send) => send({}, { shape: () => ({}) }),
    getGeolocation(send, ios, { coordinate }) {
      if (!ios) return send();
      // iOS forgets a request when the next one comes, so they take turns.
      const locate = (): Promise<unknown> => send({}, { shape: (result) => iosPosition(result, coordinate) });
      const turn: Promise<unknown> = (locating ? locating.then(locate, locate) : locate()).finally(() => {
        if (locating === turn) locating = undefined;
      });
      return (locating = turn);
    },
    clipboard: silentOnIos,
    openUrl: (send, _ios, { url }) => send({ url: resolveUrl(url) }, { silent: true }),
  };
}
