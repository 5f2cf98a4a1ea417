import type { Implementations } from '../../src/catalog/index.js';
import { raise } from '../shared/vendor/faults.js';
import { isText, lacking, netWorkTypeOf, numberIn, positionIn } from '../shared/vendor/replies.js';
import { openLink } from './navigation.js';
import type { DingTalk } from './sdk.js';

export const device = ({ via }: DingTalk): Implementations['device'] => ({
  getNetWorkInfo: via('device.connection.getNetworkType', async (_params, send) => {
    const reply = await send();
    // The second shape is that of a page which imports the whole SDK. The misspelling is the vendor's.
    const name = reply.result ?? reply.netWorkType ?? (reply.newWorkAvailable === false ? 'none' : undefined);
    return { netWorkType: netWorkTypeOf(name ?? lacking('network type', reply)) };
  }),
  getDeviceId: via('device.base.getUUID', async (_params, send) => {
    const reply = await send();
    return { deviceId: isText(reply.uuid) ? reply.uuid : lacking('uuid', reply) };
  }),
  getVendorInfo: via('device.base.getPhoneInfo', async (_params, send) => {
    const reply = await send();
    return {
      uaInfo: [reply.brand, reply.model].filter(isText).join(' '),
      pixel: ['screenWidth', 'screenHeight'].map((key) => Math.round(numberIn(reply, key))).join('*'),
      netWorkType: netWorkTypeOf(reply.netInfo),
    };
  }),
  vibrate: via('device.notification.vibrate', async ({ duration }, send) => void (await send({ duration }))),
  callPhone: via('biz.telephone.showCallMenu', async ({ phoneNum }, send, context) => {
    // The menu wants the country code apart, and only China's can be told from a number without a table.
    const phoneNumber = phoneNum.replace(/[\s()-]/g, '').replace(/^(\+|00)86/, '');
    if (!/^(?!00)\d+$/.test(phoneNumber)) return context.fallback();
    await send({ phoneNumber, code: '+86', showDingCall: false });
  }),
  setOrientation: via('device.screen.rotateView', async ({ orientation }, send, context) => {
    if (orientation === 0) await send({ clockwise: true, showStatusBar: true });
    else if (orientation === 1) await send({}, 'device.screen.resetView');
    else return context.fallback();
  }),
});

export const runtime = ({ via, absolute, toWgs84, client: { system } }: DingTalk): Implementations['runtime'] => ({
  getGeolocation: via('device.geolocation.get', async ({ coordinate, isShowDetail }, send) => {
    // Android gives GCJ-02 whatever is asked, and only GCJ-02 comes with an address.
    const asked = system === 'android' || isShowDetail ? 1 : coordinate;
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
  }),
  clipboard: via('biz.clipboardData.setData', async ({ text }, send) => void (await send({ text }))),
  openUrl: via('biz.util.openLink', async ({ url }, send) => void (await send(openLink(absolute(url))))),
  launchApp: via('device.launcher.launchApp', async (params, send) => {
    const key = system === 'ios' ? 'scheme' : 'packageName';
    const app = params[key] || raise('invalid-params', `${key} is required on ${system}`);
    const reply = await send({ app, ...(params.className && { activity: params.className }) });
    if (reply.result === false) raise('host', `${app} did not open`, reply);
  }),
  clearCache: via('biz.util.clearWebStoreCache', async (_params, send) => {
    const reply = await send();
    if (reply.choice_clear === false) raise('cancelled', 'the user kept the cache', reply);
  }),
});
