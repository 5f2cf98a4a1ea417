// DingTalk's native methods, with a user who agrees to everything.
import { each, fieldsOf, listOf, textOf, textsOf, type Fields } from '../fields.js';
import { Failure, type Answer, type VendorHost } from '../vendor-host.js';
import { sampleDocument, samplePhoto } from '../sample-files.js';

/** The methods, and the groups of methods, that a signature must cover. */
const SIGNED = [
  'biz.alipay.',
  'biz.chat.',
  'biz.clipboardData.',
  'biz.contact.',
  'biz.telephone.showCallMenu',
  'biz.util.chooseImage',
  'device.base.getUUID',
  'device.geolocation.',
  'device.launcher.launchApp',
];

export const needsSignature = (method: string): boolean => SIGNED.some((start) => method.startsWith(start));

export const IMAGES = ['/images/1.jpg', '/images/2.jpg'] as const;
const DOCUMENT = '/files/report.pdf';
const DOWNLOAD = 'https://resource/download.file';

export const stockFiles = (): Record<string, Blob> => ({
  [IMAGES[0]]: samplePhoto(),
  [IMAGES[1]]: samplePhoto(),
  [DOCUMENT]: sampleDocument(),
});

function config({ signature, jsApiList }: Fields, host: VendorHost): Fields {
  if (host.accept(signature, textsOf(jsApiList))) return {};
  throw new Failure({ errorCode: '3', errorMessage: `52013: signature check failed, url: ${host.checkedUrl}` });
}

function fileAt(path: unknown, host: VendorHost): Blob {
  const file = host.files[textOf(path)];
  if (!file) throw new Failure({ errorCode: '3', errorMessage: '文件不存在' });
  return file;
}

/** The client posts the file itself, so the page hears no progress and cannot stop it. */
async function uploadFile({ url, filePath, fileName, header, formData }: Fields, host: VendorHost): Promise<Fields> {
  const body = new FormData();
  for (const [key, value] of Object.entries(fieldsOf(formData))) body.append(key, textOf(value));
  body.append(textOf(fileName), fileAt(filePath, host), textOf(filePath).split('/').pop());
  const reply = await fetch(textOf(url), { method: 'POST', headers: header as HeadersInit, body }).catch(() => {
    throw new Failure({ errorCode: '12', errorMessage: '网络异常' });
  });
  return { statusCode: String(reply.status), data: await reply.text() };
}

/** The reply of `biz.util.chooseImage`. */
export const chosenImages = (filePaths: string[], host: VendorHost): Fields => ({
  filePaths,
  files: filePaths.map((path) => ({ path, size: fileAt(path, host).size, fileType: 'jpg' })),
});

const startValue = ({ value }: Fields): Fields => ({ value });
const lastButton = ({ buttonLabels }: Fields): number => listOf(buttonLabels).length - 1;

const ADDRESS = { address: '北京市东城区', province: '北京市', city: '', district: '东城区', road: '东长安街' };

/** The methods that have nothing to report. */
const COMMANDS = [
  'device.notification.toast',
  'device.notification.alert',
  'device.notification.showPreloader',
  'device.notification.hidePreloader',
  'device.notification.vibrate',
  'device.screen.rotateView',
  'device.screen.resetView',
  'biz.navigation.setTitle',
  'biz.navigation.hideBar',
  'biz.navigation.close',
  'biz.navigation.quit',
  'biz.navigation.replace',
  'biz.navigation.setLeft',
  'biz.navigation.setRight',
  'biz.navigation.setMenu',
  'biz.util.openLink',
  'biz.util.share',
  'biz.util.previewImage',
  'biz.telephone.showCallMenu',
  'biz.clipboardData.setData',
];

export const stockAnswers = (): Record<string, Answer> => ({
  ...each(COMMANDS, {}),
  config,
  'runtime.permission.requestJsApis': config,
  'runtime.permission.requestAuthCode': { code: 'simulated-code' },
  'runtime.permission.requestAuthCodeV2': { code: 'simulated-code' },
  'device.notification.confirm': (params) => ({ buttonIndex: lastButton(params) }),
  'device.notification.prompt': (params) => ({ buttonIndex: lastButton(params), value: params.defaultText }),
  'device.notification.actionSheet': { buttonIndex: 0 },
  'device.connection.getNetworkType': { result: 'wifi' },
  'device.base.getUUID': { uuid: 'simulated-device' },
  'device.base.getPhoneInfo': { brand: 'Acme', model: 'One', screenWidth: 1080, screenHeight: 2400, netInfo: '4g' },
  'device.geolocation.get': ({ withReGeocode }) => ({
    longitude: 116.403963,
    latitude: 39.915119,
    accuracy: 30,
    ...(!!withReGeocode && ADDRESS),
  }),
  'device.launcher.launchApp': { result: true },
  'biz.util.datepicker': startValue,
  'biz.util.timepicker': startValue,
  'biz.util.datetimepicker': startValue,
  'biz.util.chosen'({ source, selectedKey }) {
    const choices = listOf(source).map(fieldsOf);
    return choices.find(({ key }) => key === selectedKey) ?? choices[0];
  },
  'biz.util.scan': { text: '6901234567892' },
  'biz.util.chooseImage': ({ count }, host) => chosenImages(IMAGES.slice(0, count as number), host),
  'biz.util.uploadFile': uploadFile,
  'biz.file.downloadFile'(_params, host) {
    host.files[DOWNLOAD] = sampleDocument();
    return { filePath: DOWNLOAD };
  },
  'biz.util.openDocument'({ filePath }, host) {
    fileAt(filePath, host);
    return {};
  },
  'biz.util.clearWebStoreCache': { choice_clear: true },
  'biz.file.chooseFile': { files: [{ name: 'report.pdf', path: DOCUMENT, size: 1024 }] },
  'biz.contact.complexPicker': { users: [{ name: 'Ann', emplId: '1' }], departments: [] },
});
