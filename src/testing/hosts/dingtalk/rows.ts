// From the catalogue's results to DingTalk's replies.
import { fieldsOf, listOf, textOf, type Fields } from '../fields.js';
import type { VendorHost } from '../vendor-host.js';
import { ALL_FAILURES, among, type Row, type Rows, type Simulation } from '../native-side.js';
import { inSystem } from '../positions.js';
import { isRealPage } from '../screen/dom.js';
import * as ask from '../screen/questions.js';
import { keepFiles, photoRows, versionRow } from '../vendor-replies.js';
import { chosenImages, IMAGES } from './methods.js';

export const LEFT = 'biz.navigation.setLeft';
export const RIGHT = 'biz.navigation.setRight';
export const MENU = 'biz.navigation.setMenu';

const NETWORKS = { '1': 'wifi', '0': '4g', '-1': 'none' };

const choicesIn = ({ source }: Fields): { text: string; value: unknown }[] =>
  listOf(source).map((choice) => ({ text: textOf(fieldsOf(choice).key), value: fieldsOf(choice).value }));

/** DingTalk gets each value as an index, so a result names its choice by the text. A drawn picker gives both. */
function chosenItem({ text, value }: { text: string; value: unknown }, sent: Fields): Fields {
  const named = choicesIn(sent).filter((choice) => choice.text === text);
  const choice = named.find((one) => one.value === value) ?? named[0];
  if (!choice) throw new Error(`the simulated result is "${text}", which the page does not offer`);
  return { key: text, value: choice.value };
}

/** A real client posts the file itself. So does this one, but only to the server of the test. */
function isTestServer(url: unknown): boolean {
  const { origin, hostname } = new URL(textOf(url), location.href);
  return isRealPage() && (origin === location.origin || ['localhost', '127.0.0.1', '[::1]'].includes(hostname));
}

const uiRows = (cancelable: boolean): Rows => ({
  'ui.toast': { method: 'device.notification.toast' },
  'ui.alert': { method: 'device.notification.alert', ask: (sent) => ask.alert(sent, sent.buttonName) },
  'ui.showDebugDialog': { method: 'device.notification.alert' },
  'ui.confirm': {
    method: 'device.notification.confirm',
    ask: (sent) => ask.confirm({ ...sent, cancelable }, sent.buttonLabels),
    reply: ({ which }, sent) => ({ buttonIndex: among(listOf(sent.buttonLabels), which) }),
  },
  'ui.prompt': {
    method: 'device.notification.prompt',
    ask: ({ title, message, defaultText, buttonLabels }) =>
      ask.prompt({ title, hint: message, text: defaultText, cancelable }, buttonLabels),
    reply: ({ which, content }, sent) => ({ buttonIndex: among(listOf(sent.buttonLabels), which), value: content }),
  },
  'ui.actionSheet': {
    method: 'device.notification.actionSheet',
    ask: ({ title, otherButtons, cancelButton }) => ask.menu({ title, cancelable: true }, otherButtons, cancelButton),
    reply: ({ which }, sent) => ({ buttonIndex: which < 0 ? -1 : among(listOf(sent.otherButtons), which) }),
    cancelReply: { buttonIndex: -1 },
  },
  'ui.pickDate': {
    method: 'biz.util.datepicker',
    ask: ({ value }) => ask.pickDate('', value),
    reply: ({ date }) => ({ value: date }),
  },
  'ui.pickTime': {
    method: 'biz.util.timepicker',
    ask: ({ value }) => ask.pickTime('', value),
    reply: ({ time }) => ({ value: time }),
  },
  'ui.pickDateTime': {
    method: 'biz.util.datetimepicker',
    ask: ({ value }) => ask.pickDateTime('', value),
    reply: ({ datetime }) => ({ value: datetime }),
  },
  'ui.popPicker': {
    method: 'biz.util.chosen',
    ask(sent) {
      const choices = choicesIn(sent);
      const start = choices.findIndex(({ text }) => text === sent.selectedKey);
      return ask.pickItem('', choices, start);
    },
    reply: ({ items }, sent) => chosenItem(items[0]!, sent),
  },
  'ui.showWaiting': { method: 'device.notification.showPreloader' },
  'ui.closeWaiting': { method: 'device.notification.hidePreloader' },
});

const pageRows = (os: string): Rows => ({
  // On desktop this would start the system's browser, so the platform leaves it to h5.
  'page.open': os !== 'desktop' && { method: 'biz.util.openLink' },
  'page.replace': { method: 'biz.navigation.replace' },
  'page.close': { method: os === 'desktop' ? 'biz.navigation.quit' : 'biz.navigation.close' },
  'navigator.setTitle': { method: 'biz.navigation.setTitle' },
  'navigator.show': { method: 'biz.navigation.hideBar', when: ({ hidden }) => !hidden },
  'navigator.hide': { method: 'biz.navigation.hideBar', when: ({ hidden }) => hidden },
  'navigator.hideBackButton': { method: LEFT, when: ({ show }) => !show },
  'navigator.hideBackBtn': { method: LEFT, when: ({ show }) => !show },
  'navigator.hookSysBack': (os === 'android' || os === 'miniProgram') && { cannot: ALL_FAILURES },
  'navigator.hookBackBtn': { method: LEFT, when: ({ control, text }) => control && !text },
  'navigator.setLeftBtn': { method: LEFT, when: ({ control }) => control },
  'navigator.setRightBtn': [
    { method: RIGHT, when: ({ control }) => control },
    { method: MENU, when: ({ items }) => listOf(items).length === 1 && fieldsOf(listOf(items)[0]).url },
  ],
  'navigator.setRightMenu': { method: MENU },
});

const deviceRows = (os: string): Rows => ({
  'device.setOrientation': [{ method: 'device.screen.rotateView' }, { method: 'device.screen.resetView' }],
  'device.getDeviceId': { method: 'device.base.getUUID', reply: ({ deviceId }) => ({ uuid: deviceId }) },
  'device.getNetWorkInfo': {
    method: 'device.connection.getNetworkType',
    reply: ({ netWorkType }) => ({ result: NETWORKS[netWorkType] }),
  },
  'device.getVendorInfo': {
    method: 'device.base.getPhoneInfo',
    reply({ uaInfo, pixel, netWorkType }) {
      const [brand, ...model] = uaInfo.split(' ');
      const [screenWidth, screenHeight] = pixel.split('*').map(Number);
      return { brand, model: model.join(' '), screenWidth, screenHeight, netInfo: NETWORKS[netWorkType] };
    },
  },
  'device.callPhone': { method: 'biz.telephone.showCallMenu' },
  'device.vibrate': { method: 'device.notification.vibrate' },
  'runtime.launchApp': { method: 'device.launcher.launchApp' },
  'runtime.getAppVersion': versionRow(/(DingTalk[/(])[\d.]+/),
  'runtime.clearCache': { method: 'biz.util.clearWebStoreCache', cancelReply: { choice_clear: false } },
  'runtime.getGeolocation': {
    method: 'device.geolocation.get',
    reply: (result, { coordinate, withReGeocode }) => ({
      ...(!!withReGeocode && result.addressComponent),
      // Android gives GCJ-02 whatever is asked.
      ...inSystem(result, os === 'android' || coordinate !== 0),
      accuracy: result.accuracy,
      isFromMock: result.isMocked,
    }),
  },
  'runtime.clipboard': { method: 'biz.clipboardData.setData' },
  'runtime.openUrl': { method: 'biz.util.openLink' },
  // The platform takes any failure of the handshake for a refused signature.
  'auth.config': {
    method: os === 'desktop' ? 'config' : 'runtime.permission.requestJsApis',
    cannot: ['cancelled', 'host'],
  },
  'auth.getAuthCode': ['requestAuthCode', 'requestAuthCodeV2'].map((action): Row<{ code: string }> => ({
    method: `runtime.permission.${action}`,
    reply: ({ code }) => ({ code }),
  })),
});

function utilRows(simulation: Simulation, host: VendorHost): Rows {
  const uploaded = ({ status, body }: { status: number; body: string }): Fields => ({
    statusCode: String(status),
    data: body,
  });
  return {
    'util.scan': { method: 'biz.util.scan', reply: ({ resultData }) => ({ text: resultData }) },
    ...photoRows(host, simulation, {
      method: 'biz.util.chooseImage',
      stockIds: IMAGES,
      reply: (ids) => chosenImages(ids, host),
    }),
    'util.selectFile': { method: 'biz.file.chooseFile', reply: (result) => ({ files: keepFiles(host, result) }) },
    'util.openFile': { method: 'biz.util.openDocument', reply: () => ({}) },
    // The first has no `stock`, so with no entry the native method runs, and posts the file.
    'util.upload': [
      { method: 'biz.util.uploadFile', when: ({ url }) => isTestServer(url), reply: uploaded },
      { method: 'biz.util.uploadFile', stock: () => ({ status: 200, body: '' }), reply: uploaded },
    ],
    'util.share': { method: 'biz.util.share', fixed: { opened: true } },
    'util.previewImage': { method: 'biz.util.previewImage' },
  };
}

/** The rows of the methods that this client has. */
export function rowsOf(simulation: Simulation, host: VendorHost): Rows {
  const { os } = simulation;
  const rows: Record<string, unknown> = {
    ...uiRows(os !== 'ios'),
    ...pageRows(os),
    ...deviceRows(os),
    ...utilRows(simulation, host),
  };
  for (const [api, row] of Object.entries(rows)) {
    const { method } = fieldsOf([row].flat()[0]) as Row;
    if (method && !host.answers[method]) delete rows[api];
  }
  return rows;
}
