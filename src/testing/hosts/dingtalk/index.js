// A stand-in for the native side of DingTalk. The vendor's real SDK runs on top of it.
import { Failure, sampleDocument, samplePhoto, SimulatedHost } from '../host.js';

const WEBKIT = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const ANDROID = `Mozilla/5.0 (Linux; U; Android 12; zh-CN) ${WEBKIT} Mobile AliApp(DingTalk/7.6.0.11) language/zh-CN`;

export const DINGTALK_CLIENTS = {
  android: { userAgent: ANDROID, platform: 'Linux armv8l', checks: 'entry' },
  ios: {
    userAgent: `Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) ${WEBKIT} AliApp(DingTalk/7.8.1) language/zh-Hans-CN`,
    platform: 'iPhone',
  },
  harmony: {
    userAgent: `Mozilla/5.0 (Phone; OpenHarmony 5.0) ${WEBKIT} ArkWeb/4.1.6.1 Mobile AliApp(DingTalk/7.6.0)`,
    platform: 'Linux aarch64',
  },
  desktop: {
    userAgent: `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${WEBKIT} dingtalk-win/1.0.0 DingTalk(8.1.5-Release.251107001)`,
    platform: 'Win32',
  },
  miniProgram: { userAgent: `${ANDROID} dd-web`, platform: 'Linux armv8l' },
};

const failures = {
  cancel: () => ({ errorCode: '-1', errorMessage: 'user cancel' }),
  denied: () => ({ errorCode: '7', errorMessage: 'No permission for action' }),
  missing: () => ({ errorCode: '1', errorMessage: 'API not exists' }),
  error: () => ({ errorCode: '3', errorMessage: 'Something went wrong' }),
};

const SIGNED = /clipboardData|chooseImage|showCallMenu|getUUID|geolocation|launchApp|contact|chat|alipay/;

/** What the vendor's docs say that each kind of client lacks. */
const DESKTOP_ONLY = /navigation\.quit|clearWebStoreCache/;
const LACKS = {
  harmony: new RegExp(`${DESKTOP_ONLY.source}|chooseFile|showCallMenu`),
  desktop:
    /^device\.(base|screen|connection|geolocation|launcher)|Preloader|vibrate|picker$|chosen|scan|chooseImage|showCallMenu|navigation\.(close|replace|hideBar|setRight|setMenu)/,
};
const BUTTONS = /^biz\.navigation\.set(Left|Right|Menu)$/;

async function config({ timeStamp, nonceStr, signature, jsApiList }, host) {
  if (await host.accept({ timestamp: timeStamp, nonceStr, signature }, jsApiList)) return {};
  throw new Failure({ errorCode: '3', errorMessage: `52013: signature check failed, url: ${host.checkedUrl}` });
}

const fileAt = (path, host) =>
  host.files[path] ?? Promise.reject(new Failure({ errorCode: '3', errorMessage: '文件不存在' }));

/** The client posts the file itself, so the page hears no progress and cannot stop it. */
async function uploadFile({ url, filePath, fileName, header, formData = {} }, host) {
  const body = new FormData();
  for (const [key, value] of Object.entries(formData)) body.append(key, value);
  body.append(fileName, await fileAt(filePath, host), filePath.split('/').pop());
  const reply = await fetch(url, { method: 'POST', headers: header, body }).catch(() => {
    throw new Failure({ errorCode: '12', errorMessage: '网络异常' });
  });
  return { statusCode: String(reply.status), data: await reply.text() };
}

function chooseImage({ count }, host) {
  const filePaths = ['/images/1.jpg', '/images/2.jpg'].slice(0, count);
  return { filePaths, files: filePaths.map((path) => ({ path, size: host.files[path].size, fileType: 'jpg' })) };
}

const DOWNLOAD = 'https://resource/download.file';

const echo = ({ value }) => ({ value });
const last = ({ buttonLabels }) => buttonLabels.length - 1;

/** A user who agrees to everything. */
const answers = {
  config,
  'runtime.permission.requestJsApis': config,
  'runtime.permission.requestAuthCode': { code: 'simulated-code' },
  'runtime.permission.requestAuthCodeV2': { code: 'simulated-code' },
  'device.notification.confirm': (params) => ({ buttonIndex: last(params) }),
  'device.notification.prompt': (params) => ({ buttonIndex: last(params), value: params.defaultText }),
  'device.notification.actionSheet': { buttonIndex: 0 },
  'device.connection.getNetworkType': { result: 'wifi' },
  'device.base.getUUID': { uuid: 'simulated-device' },
  'device.base.getPhoneInfo': { brand: 'Acme', model: 'One', screenWidth: 1080, screenHeight: 2400, netInfo: '4g' },
  'device.geolocation.get': ({ withReGeocode }) => ({
    longitude: 116.403963,
    latitude: 39.915119,
    accuracy: 30,
    ...(withReGeocode && {
      address: '北京市东城区',
      province: '北京市',
      city: '',
      district: '东城区',
      road: '东长安街',
    }),
  }),
  'device.launcher.launchApp': { result: true },
  'biz.util.datepicker': echo,
  'biz.util.timepicker': echo,
  'biz.util.datetimepicker': echo,
  'biz.util.chosen': ({ source }) => source[0],
  'biz.util.scan': { text: '6901234567892' },
  'biz.util.chooseImage': chooseImage,
  'biz.util.uploadFile': uploadFile,
  'biz.file.downloadFile': (_params, host) => ((host.files[DOWNLOAD] = sampleDocument()), { filePath: DOWNLOAD }),
  'biz.util.openDocument': async ({ filePath }, host) => (await fileAt(filePath, host), {}),
  'biz.util.clearWebStoreCache': { choice_clear: true },
  'biz.file.chooseFile': { files: [{ name: 'report.pdf', path: '/files/report.pdf', size: 1024 }] },
  'biz.contact.complexPicker': { users: [{ name: 'Ann', emplId: '1' }], departments: [] },
};
for (const [service, actions] of Object.entries({
  'device.notification': 'toast alert showPreloader hidePreloader vibrate',
  'device.screen': 'rotateView resetView',
  'biz.navigation': 'setTitle hideBar close quit replace setLeft setRight setMenu',
  'biz.util': 'openLink share previewImage',
  'biz.telephone': 'showCallMenu',
  'biz.clipboardData': 'setData',
})) {
  for (const action of actions.split(' ')) answers[`${service}.${action}`] = {};
}

const ORIGIN = 'https://desktop.dingtalk.com';

/** Each puts a client's bridge on the page, and returns the name of the event that announces it. */
const bridges = {
  android(take) {
    const bridge = (onOk, onFail, service, action, params) =>
      take(`${service}.${action}`, params, (ok, data) => (ok ? onOk : onFail)(data));
    window.nuva = { require: () => bridge };
    return 'runtimeready';
  },
  ios(take, taps) {
    window.WebViewJavascriptBridge = {
      init() {},
      registerHandler: (method, handler) => taps.set(method, (data) => handler(data, () => {})),
      callHandler: (method, params, reply) =>
        take(method, params, (ok, data) => reply(ok ? { errorCode: '0', result: data } : data)),
    };
    return 'WebViewJavascriptBridgeReady';
  },
  harmony(take) {
    const call = (method, params, reply) => take(method, params, (success, body) => reply({ success, body }));
    window.DingTalkJSBridge = { init() {}, call };
    return 'DingTalkJSBridgeReady';
  },
  miniProgram(take) {
    const call = (_name, { serviceName, actionName, args }, reply) =>
      take(`${serviceName}.${actionName}`, args, (success, data) => reply({ success, content: JSON.stringify(data) }));
    window.AlipayJSBridge = { call };
    return 'AlipayJSBridgeReady';
  },
  desktop(take, taps) {
    const post = window.postMessage.bind(window);
    window.dingtalk = { platform: { invokeAPI() {} } };
    window.postMessage = (message, ...rest) => {
      if (rest[0] !== ORIGIN) return post(message, ...rest);
      const send = (fields) => {
        const data = { msgId: message.msgId, ...fields };
        window.dispatchEvent(new MessageEvent('message', { origin: ORIGIN, data }));
      };
      // The SDK opens one message for all events, and it is never answered.
      if (message.methodName === 'SYS_openAPIContainerInitEvent') {
        taps.set('biz.navigation.setLeft', (body) => send({ type: 'event', eventName: 'leftBtnClick', body }));
      } else {
        take(message.methodName, message.body, (success, body) => send({ type: 'response', success, body }));
      }
    };
  },
};

/**
 * Makes this page look like one inside DingTalk. Call it before `createQuick` or the script-tag files.
 * With `acknowledges`, the host replies to a button's registration as it does to a tap; iOS and desktop always reply.
 *
 * @param {import('../host.js').HostOptions & { client?: keyof DINGTALK_CLIENTS, acknowledges?: boolean }} [options]
 */
export function simulateDingTalk({ client = 'android', attached = true, acknowledges = false, ...options } = {}) {
  const identity = { corpId: 'ding-corp', agentId: '1001' };
  const files = {
    '/images/1.jpg': samplePhoto(),
    '/images/2.jpg': samplePhoto(),
    '/files/report.pdf': sampleDocument(),
  };
  const lacks = LACKS[client] ?? DESKTOP_ONLY;
  const offered = { ...answers };
  for (const method of Object.keys(answers)) if (lacks.test(method)) delete offered[method];
  const host = new SimulatedHost({
    ...DINGTALK_CLIENTS[client],
    answers: offered,
    failures,
    identity,
    files,
    ...options,
  });
  const taps = new Map();

  async function take(method, params, reply) {
    const listens = BUTTONS.test(method) && params.watch && client !== 'ios' && client !== 'desktop';
    if (listens) taps.set(method, (data) => reply(true, data));
    const { ok, data } = await host.receive(method, params, SIGNED.test(method));
    if (!ok || !listens || acknowledges) reply(ok, host.log('reply', method, data));
  }

  host.attach = () => {
    const event = bridges[client](take, taps);
    if (event) document.dispatchEvent(new Event(event));
  };
  /** Taps a button of the bar, named by the method that set it. */
  host.tap = (method, data = {}) => taps.get(method)?.(host.log('event', method, data));
  /** Presses Android's back key, and says whether the page would be left. */
  host.back = () => {
    host.log('event', 'backbutton', {});
    return document.dispatchEvent(new Event('backbutton', { cancelable: true }));
  };

  // `corsIframe` has the SDK talk to this window even in a frame.
  if (client === 'desktop') window.name = JSON.stringify({ containerId: 1, hostOrigin: ORIGIN, corsIframe: true });
  if (attached) host.attach();
  return host;
}
