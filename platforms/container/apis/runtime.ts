import { resolveUrl, toWgs84, type Geolocation } from '../../../src/catalog/index.js';
import { failureOf, type NativeResult } from '../wire.js';
import { asIs, withoutReplyOnIos, type ContainerRows } from './rows.js';

/** iOS replies with the code of success whether or not the app opened, and tells of failure only in these words. */
const LAUNCH_FAILURES: unknown[] = ['打开应用失败', '不能打开应用'];

/** Android appends `://` to the scheme itself. */
const bareScheme = (scheme: string): string => scheme.replace(/:\/*$/, '');

/** iOS gives strings, always in GCJ-02, and the geocoder's whole response in place of its address. */
function iosPosition(
  { longitude, latitude, addressComponent, ...rest }: NativeResult,
  wantsGcj02: boolean,
): Geolocation {
  const position = { longitude: Number(longitude), latitude: Number(latitude) };
  const response = addressComponent as { result?: Pick<Geolocation, 'addressComponent'> } | undefined;
  return {
    ...rest,
    ...(wantsGcj02 ? position : toWgs84(position)),
    ...(response && { addressComponent: response.result?.addressComponent || response }),
  };
}

export const runtime: ContainerRows<'runtime'> = {
  launchApp: {
    run(params, { send, isIos }, { call }) {
      // iOS puts the data into a URL without encoding it.
      const data = isIos ? encodeURIComponent(params.data) : params.data;
      return send(
        { ...params, scheme: bareScheme(params.scheme), data },
        {
          toResult(result, reply) {
            if (LAUNCH_FAILURES.includes(reply.msg)) throw failureOf(reply, call);
            return result as never;
          },
        },
      );
    },
  },
  getAppVersion: { run: asIs },
  getQuickVersion: { isHandshake: true, run: asIs },
  // The result from iOS is a sentence.
  clearCache: { run: (params, { send }) => send(params, { toResult: () => ({}) }) },
  getGeolocation: {
    run(params, { send, isIos, state }) {
      if (!isIos) return send(params);
      const locate = (): Promise<Geolocation> =>
        send(params, { toResult: (result) => iosPosition(result, params.coordinate === 1) });
      // iOS forgets a request when the next one comes, so each waits for the one before it.
      const turn = state.lastLocating ? state.lastLocating.then(locate, locate) : locate();
      state.lastLocating = turn;
      return turn.finally(() => {
        if (state.lastLocating === turn) state.lastLocating = undefined;
      });
    },
  },
  clipboard: { run: withoutReplyOnIos },
  openUrl: { run: (params, { send }) => send({ ...params, url: resolveUrl(params.url) }, { noReply: true }) },
};
