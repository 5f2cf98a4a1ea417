// From the catalogue's results to the replies of Capacitor's official plugins.
import type { NetWorkType } from '../../../catalog/index.js';
import { fieldsOf, listOf, textOf, type Fields } from '../fields.js';
import type { Globals } from '../globals.js';
import { ALL_FAILURES, among, type Rows, type Simulation } from '../native-side.js';
import { inWgs84 } from '../positions.js';
import * as ask from '../screen/questions.js';
import { PHOTOS } from './plugins.js';

const networkStatus = ({ netWorkType }: { netWorkType: NetWorkType }): Fields => ({
  connected: netWorkType !== -1,
  connectionType: { '1': 'wifi', '0': 'cellular', '-1': 'none' }[netWorkType],
});

/** Android's alert is a confirm whose first button has no text, and is not shown. */
const isAlert = ({ cancelButtonTitle }: Fields): boolean => cancelButtonTitle === '';

const labelsIn = ({ cancelButtonTitle = 'Cancel', okButtonTitle = 'OK' }: Fields): unknown[] => [
  cancelButtonTitle,
  okButtonTitle,
];

const optionsIn = ({ options }: Fields): Fields[] => listOf(options).map(fieldsOf);
const isCancelRow = ({ style }: Fields): boolean => style === 'CANCEL';
const itemsIn = (sent: Fields): string[] =>
  optionsIn(sent).flatMap((option) => (isCancelRow(option) ? [] : textOf(option.title)));

/** Android lets the user back out of a dialog, and reports that as its first button. iOS does not let them. */
function uiRows(isIos: boolean): Rows {
  const showAlert = (sent: Fields): ask.Question<{ which: 0 }> => ask.alert(sent, sent.buttonTitle);
  return {
    // iOS answers a toast only once it has gone, so the platform does not wait for that.
    'ui.toast': { method: 'Toast.show', cannot: isIos ? ALL_FAILURES : [] },
    'ui.alert': isIos
      ? { method: 'Dialog.alert', ask: showAlert }
      : {
          method: 'Dialog.confirm',
          when: isAlert,
          ask: (sent) => ask.alert({ ...sent, cancelable: true }, sent.okButtonTitle),
          cancelReply: { value: false },
        },
    'ui.showDebugDialog': {
      method: 'Dialog.alert',
      ask: (sent) => ({ ...showAlert(sent), dismissed: undefined, read: () => ({}) }),
    },
    'ui.confirm': {
      method: 'Dialog.confirm',
      when: (sent) => !isAlert(sent),
      ask: (sent) => ({ ...ask.confirm(sent, labelsIn(sent)), dismissed: isIos ? undefined : { which: 0 } }),
      reply: ({ which }, sent) => ({ value: among(labelsIn(sent), which) === 1 }),
    },
    'ui.prompt': {
      method: 'Dialog.prompt',
      ask: (sent) => ({
        ...ask.prompt({ ...sent, text: sent.inputText, hint: sent.inputPlaceholder }, labelsIn(sent)),
        dismissed: isIos ? undefined : { which: 0, content: '' },
      }),
      reply: ({ which, content }, sent) => ({ value: content, cancelled: among(labelsIn(sent), which) === 0 }),
    },
    'ui.actionSheet': {
      method: 'ActionSheet.showActions',
      ask: (sent) => ask.menu(sent, itemsIn(sent), optionsIn(sent).find(isCancelRow)?.title),
      reply: ({ which }, sent) => ({ index: which < 0 ? -1 : among(itemsIn(sent), which), canceled: which < 0 }),
      cancelReply: { index: -1, canceled: true },
    },
  };
}

/** The platform works `pixel` out from the page's own screen. */
function resizeScreen(globals: Globals, pixel: string): void {
  const { screen, devicePixelRatio } = globals.page;
  const [width, height] = pixel.split('*').map((side) => Number(side) / devicePixelRatio);
  globals.replace(screen, 'width', width);
  globals.replace(screen, 'height', height);
}

const deviceRows = (isIos: boolean, globals: Globals): Rows => ({
  'page.close': !isIos && { method: 'App.exitApp' },
  'navigator.showStatusBar': { method: 'StatusBar.show' },
  'navigator.hideStatusBar': { method: 'StatusBar.hide' },
  'navigator.hookSysBack': !isIos && { cannot: ALL_FAILURES },
  'device.setOrientation': [{ method: 'ScreenOrientation.lock' }, { method: 'ScreenOrientation.unlock' }],
  'device.getDeviceId': { method: 'Device.getId', reply: ({ deviceId }) => ({ identifier: deviceId }) },
  'device.getNetWorkInfo': { method: 'Network.getStatus', reply: networkStatus },
  'device.getVendorInfo': [
    {
      method: 'Device.getInfo',
      onEntry: (entry) => typeof entry === 'object' && resizeScreen(globals, entry.pixel),
      reply({ uaInfo }) {
        const [manufacturer, ...model] = uaInfo.split(' ');
        return { manufacturer, model: model.join(' ') };
      },
    },
    { method: 'Network.getStatus', isPart: true, reply: networkStatus },
    { method: 'Device.getId', isPart: true, reply: ({ deviceId = 'simulated-device' }) => ({ identifier: deviceId }) },
  ],
  'device.closeInputKeyboard': { method: 'Keyboard.hide' },
  'device.vibrate': { method: 'Haptics.vibrate' },
  'runtime.launchApp': { method: 'AppLauncher.openUrl' },
  'runtime.getAppVersion': {
    method: 'App.getInfo',
    reply: ({ version }) => ({ name: 'Simulated', id: 'com.example.simulated', build: '1', version }),
  },
  'runtime.getGeolocation': {
    method: 'Geolocation.getCurrentPosition',
    reply: (result) => ({ timestamp: Date.now(), coords: { ...inWgs84(result), accuracy: result.accuracy } }),
  },
  'runtime.clipboard': { method: 'Clipboard.write' },
  'runtime.openUrl': [{ method: 'Browser.open' }, { method: 'AppLauncher.openUrl' }],
});

function utilRows({ photos }: Simulation): Rows {
  // The app's own server is not there to offer a photo, so `webPath` is an address that needs none.
  const media = (ids: string[], given: object, { targetWidth }: Fields): Fields[] =>
    photos
      .choose(ids, given, Number(targetWidth) || undefined)
      .map(({ id, url }) => ({ type: 0, uri: id, webPath: url, saved: false }));
  return {
    'util.scan': {
      method: 'CapacitorBarcodeScanner.scanBarcode',
      reply: ({ resultData }) => ({ ScanResult: resultData, format: 0 }),
    },
    'util.selectImage': {
      method: 'Camera.chooseFromGallery',
      stock: ({ allowMultipleSelection }) => ({ resultData: PHOTOS.slice(0, allowMultipleSelection ? 2 : 1) }),
      reply: (result, sent) => ({ results: media(result.resultData, result, sent) }),
    },
    'util.cameraImage': {
      method: 'Camera.takePhoto',
      stock: () => ({ resultData: PHOTOS[0] }),
      reply: (result, sent) => media([result.resultData], result, sent)[0],
    },
    'util.share': { method: 'Share.share', fixed: { opened: true } },
  };
}

export function rowsOf(simulation: Simulation): Rows {
  const isIos = simulation.os === 'ios';
  return { ...uiRows(isIos), ...deviceRows(isIos, simulation.globals), ...utilRows(simulation) };
}
