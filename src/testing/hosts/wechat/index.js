// A stand-in for the native side of WeChat and WeCom. The vendor's real SDK runs on top of it.
import { Failure, sampleDocument, samplePhoto, SimulatedHost } from '../host.js';

const WEBKIT = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const on = (system, platform) => (app) => ({ userAgent: `Mozilla/5.0 (${system}) ${WEBKIT} ${app}`, platform });
const android = on('Linux; Android 11; wv', 'Linux armv8l');
const iPhone = on('iPhone; CPU iPhone OS 17_0 like Mac OS X', 'iPhone');
const windows = on('Windows NT 10.0; Win64; x64', 'Win32');

export const WECHAT_CLIENTS = {
  android: android('Mobile MicroMessenger/8.0.45.2521(0x28002D3D) Language/zh_CN'),
  ios: { ...iPhone('Mobile/15E148 MicroMessenger/8.0.40(0x18002831) Language/zh_CN'), checks: 'entry' },
  harmony: on('Phone; OpenHarmony 5.1', 'Linux aarch64')('ArkWeb/4.1.6.1 Mobile MicroMessenger/8.0.10.41(0xf3100a29)'),
  desktop: windows('MicroMessenger/7.0.20.1781(0x6700143B) WindowsWechat(0x63090a13)'),
  miniProgram: android('Mobile MicroMessenger/8.0.45.2521(0x28002D3D) miniProgram/wx0123456789abcdef'),
  wecom: iPhone('Mobile/15E148 wxwork/4.1.20 MicroMessenger/7.0.1 Language/zh'),
  wecomAndroid: android('Mobile wxwork/4.1.20 MicroMessenger/7.0.1 Language/zh'),
  wecomDesktop: windows('wxwork/4.1.20 MicroMessenger/7.0.1 WindowsWechat'),
};

const failures = {
  cancel: (method) => ({ err_msg: `${method}:cancel` }),
  denied: () => ({ err_msg: 'system:access_denied' }),
  missing: () => ({ err_msg: 'system:function_not_exist' }),
  error: (method) => ({ err_msg: `${method}:fail` }),
};

async function accept(host, method, fields, methods) {
  // The menu's card is sent by a method of its own, which comes with the event.
  const implied = methods.includes('menu:share:appmessage') ? ['sendAppMessage'] : [];
  if (await host.accept(fields, [...methods, ...implied])) return {};
  throw new Failure({ err_msg: `${method}:fail_invalid_signature` });
}

const UNSIGNED = ['preVerifyJSAPI', 'agentConfig', 'invokeMiniProgramAPI'];
const IMAGES = ['weixin://resourceid/1', 'weixin://resourceid/2'];

async function base64Of(method, { localId }, host) {
  if (!host.files[localId]) throw new Failure({ err_msg: `${method}:fail no such file` });
  const reader = new FileReader();
  await new Promise((resolve) => ((reader.onload = resolve), reader.readAsDataURL(host.files[localId])));
  return reader.result.slice(reader.result.indexOf(',') + 1);
}

/** A user who agrees to everything. The keys are the names on the wire. */
function answersOf({ platform, userAgent }) {
  const isIos = platform === 'iPhone';
  const code = 'EAN_13,6901234567892';
  const answers = {
    preVerifyJSAPI: ({ verifyTimestamp: timestamp, verifyNonceStr: nonceStr, ...params }, host) =>
      accept(
        host,
        'preVerifyJSAPI',
        { timestamp, nonceStr, signature: params.verifySignature },
        params.verifyJsApiList,
      ),
    agentConfig: ({ timestamp, nonceStr, signature, jsApiList }, host) =>
      accept(host, 'agentConfig', { timestamp, nonceStr, signature }, jsApiList),
    getNetworkType: { err_msg: 'network_type:wifi' },
    geoLocation: { longitude: '116.403963', latitude: '39.915119', speed: '0', accuracy: '30' },
    scanQRCode: { resultStr: isIos ? JSON.stringify({ scan_code: { scan_result: code } }) : code },
    chooseImage({ count }) {
      const ids = IMAGES.slice(0, count);
      return { localIds: isIos ? ids : JSON.stringify(ids) };
    },
    // iOS gives a data URL whose type is misspelled, and the others bare base64 in lines.
    async getLocalImgData(params, host) {
      const base64 = await base64Of('getLocalImgData', params, host);
      return { localData: isIos ? `data:image/jgp;base64,${base64}` : base64.replace(/.{76}/g, '$&\n') };
    },
    getLocalFileData: async (params, host) => ({ localData: await base64Of('getLocalFileData', params, host) }),
    chooseMessageFile: { tempFiles: [{ localId: 'file-1', name: 'report.pdf', size: 1024 }] },
    selectEnterpriseContact: { result: JSON.stringify({ userList: [{ id: '1', name: 'Ann' }], departmentList: [] }) },
  };
  const silent = `closeWindow imagePreview updateAppMessageShareData updateTimelineShareData shareAppMessage
    setClipboardData previewFile openDefaultBrowser getBrandWCPayRequest sendAppMessage`;
  for (const method of silent.split(/\s+/)) answers[method] = {};
  if (/miniProgram/.test(userAgent)) answers.invokeMiniProgramAPI = {};
  // WeCom reads an image for the page on iOS only.
  if (/wxwork/.test(userAgent) && !isIos) delete answers.getLocalImgData;
  return answers;
}

/**
 * Makes this page look like one inside WeChat or WeCom. Call it before `createQuick` or the script-tag files.
 *
 * @param {import('../host.js').HostOptions & { client?: keyof WECHAT_CLIENTS }} [options]
 */
export function simulateWeChat({ client = 'android', attached = true, ...options } = {}) {
  const device = WECHAT_CLIENTS[client];
  const identity = { appId: 'wx-app' };
  const files = { [IMAGES[0]]: samplePhoto(), [IMAGES[1]]: samplePhoto(), 'file-1': sampleDocument() };
  const host = new SimulatedHost({ ...device, answers: answersOf(device), failures, identity, files, ...options });
  const handlers = new Map();

  async function invoke(method, params, reply) {
    const { ok, data } = await host.receive(method, params, !UNSIGNED.includes(method));
    reply(host.log('reply', method, ok && !data.errMsg ? { err_msg: `${method}:ok`, ...data } : data));
  }

  host.attach = () => {
    window.WeixinJSBridge = { invoke, on: (name, handler) => void handlers.set(name, handler) };
    document.dispatchEvent(new Event('WeixinJSBridgeReady'));
  };
  /** Sends an event of the client's, by its name on the wire. */
  host.tap = (name, data = {}) => handlers.get(name)?.(host.log('event', name, data));
  /** Goes back in WeCom, and says whether the page would be left. */
  host.back = () => host.tap('historyBack') !== false;

  if (attached) host.attach();
  return host;
}
