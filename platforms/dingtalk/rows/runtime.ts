import { toWgs84 } from '../../../src/catalog/index.js';
import { raise } from '../../shared/vendor/errors.js';
import { positionIn } from '../../shared/vendor/replies.js';
import { absolute } from '../../shared/vendor/urls.js';
import type { DingTalkRows } from '../sdk.js';
import { openLink } from './page.js';

const GCJ_02 = 1;

export const runtime: DingTalkRows<'runtime'> = {
  getGeolocation: {
    methods: ['device.geolocation.get'],
    async run({ coordinate, isShowDetail }, { send, client }) {
      // Android gives GCJ-02 whatever is asked, and only GCJ-02 comes with an address.
      const asked = client.system === 'android' || isShowDetail ? GCJ_02 : coordinate;
      const reply = await send({
        coordinate: asked,
        withReGeocode: !!isShowDetail,
        targetAccuracy: 200,
        useCache: false,
      });
      const found = positionIn(reply);
      const position = asked === coordinate ? found : { ...found, ...toWgs84(found) };
      const { address, province, city, district, road } = reply;
      return isShowDetail && address
        ? { ...position, addressComponent: { address, province, city, district, road } }
        : position;
    },
  },
  clipboard: {
    methods: ['biz.clipboardData.setData'],
    run: async ({ text }, { send }) => void (await send({ text })),
  },
  openUrl: {
    methods: ['biz.util.openLink'],
    run: async ({ url }, { send }) => void (await send(openLink(absolute(url)))),
  },
  launchApp: {
    methods: ['device.launcher.launchApp'],
    async run(params, { send, client: { system } }) {
      const key = system === 'ios' ? 'scheme' : 'packageName';
      const app = params[key] || raise('invalid-params', `${key} is required on ${system}`);
      const reply = await send({ app, ...(params.className && { activity: params.className }) });
      if (reply.result === false) raise('host', `${app} did not open`, reply);
    },
  },
  clearCache: {
    methods: ['biz.util.clearWebStoreCache'],
    async run(_params, { send }) {
      const reply = await send();
      if (reply.choice_clear === false) raise('cancelled', 'the user kept the cache', reply);
    },
  },
};
