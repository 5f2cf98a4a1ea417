import { isText, lacking, netWorkTypeOf, numberIn } from '../../shared/vendor/replies.js';
import type { Fields } from '../../shared/vendor/settings.js';
import type { DingTalkRows, Sdk } from '../sdk.js';

const NETWORK = 'device.connection.getNetworkType';

/** Asks with the SDK's rewriting of the reply turned off, for this call only. The misspelling is the vendor's. */
function askUnrewritten(sdk: Sdk): Promise<unknown> {
  const ours = {};
  sdk.devConfig({
    disbaleDealApiWhiteList: [NETWORK],
    forceEnableDealApiFnMap: { [NETWORK]: (params: unknown) => params !== ours },
  });
  return sdk._invoke(NETWORK, ours);
}

export const device: DingTalkRows<'device'> = {
  getNetWorkInfo: {
    methods: [NETWORK],
    async run(_params, { send, request }) {
      let reply = await send();
      // Once the whole SDK is loaded, it rewrites both `none` and `unknown` to this, and only one of them is offline.
      if (reply.newWorkAvailable === false) reply = Object(await request(NETWORK, askUnrewritten)) as Fields;
      return { netWorkType: netWorkTypeOf(reply.result ?? reply.netWorkType ?? lacking('network type', reply)) };
    },
  },
  getDeviceId: {
    methods: ['device.base.getUUID'],
    async run(_params, { send }) {
      const reply = await send();
      return { deviceId: isText(reply.uuid) ? reply.uuid : lacking('uuid', reply) };
    },
  },
  getVendorInfo: {
    methods: ['device.base.getPhoneInfo'],
    async run(_params, { send }) {
      const reply = await send();
      return {
        uaInfo: [reply.brand, reply.model].filter(isText).join(' '),
        pixel: ['screenWidth', 'screenHeight'].map((key) => Math.round(numberIn(reply, key))).join('*'),
        netWorkType: netWorkTypeOf(reply.netInfo),
      };
    },
  },
  vibrate: {
    methods: ['device.notification.vibrate'],
    run: async ({ duration }, { send }) => void (await send({ duration })),
  },
  callPhone: {
    methods: ['biz.telephone.showCallMenu'],
    async run({ phoneNum }, { send }, context) {
      // The menu wants the country code apart, and only China's can be told from a number without a table.
      const phoneNumber = phoneNum.replace(/[\s()-]/g, '').replace(/^(\+|00)86/, '');
      if (!/^(?!00)\d+$/.test(phoneNumber)) return context.fallback();
      await send({ phoneNumber, code: '+86', showDingCall: false });
    },
  },
  setOrientation: {
    methods: ['device.screen.rotateView'],
    async run({ orientation }, { send }, context) {
      if (orientation === 0) await send({ clockwise: true, showStatusBar: true });
      else if (orientation === 1) await send({}, 'device.screen.resetView');
      else return context.fallback();
    },
  },
};
