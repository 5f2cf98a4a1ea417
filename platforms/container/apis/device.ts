import { asIs, iosOrientation, withoutReply, withoutReplyOnIos, type ContainerRows } from './rows.js';

export const device: ContainerRows<'device'> = {
  setOrientation: {
    run: (params, { send, isIos }) =>
      isIos ? send({ ...params, orientation: iosOrientation(params.orientation) }, { noReply: true }) : send(params),
  },
  getDeviceId: { run: asIs },
  getNetWorkInfo: { run: asIs },
  getVendorInfo: { run: asIs },
  callPhone: { run: withoutReplyOnIos },
  sendMsg: { run: withoutReplyOnIos },
  closeInputKeyboard: { run: asIs },
  vibrate: { run: withoutReply },
};
