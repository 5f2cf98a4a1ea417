import { mapping } from '../../support/vendor-page.js';

const [cancelled, host, denied] = ['cancelled', 'host', 'denied'].map((kind) => ({ kind }));
const IDS = ['weixin://resourceid/1', 'weixin://resourceid/2'];
const network = (netWorkType, reply) => ['device.getNetWorkInfo', {}, 'getNetworkType', null, { netWorkType }, reply];
const scan = (resultStr, resultData) => [
  'util.scan',
  {},
  'scanQRCode',
  { needResult: 1 },
  { resultData },
  { resultStr },
];
const read = (localData, preview) => [
  'util.selectImage',
  {},
  'getLocalImgData',
  { localId: IDS[0] },
  { resultData: IDS, previews: [preview, preview] },
  { localData },
];
const wrap = (text) => JSON.stringify({ scan_code: { scan_result: text } });
const card = { title: 'Entry', link: 'ORIGIN/app/b.html', imgUrl: 'ORIGIN/a.png' };
const link = { text: 'Look', url: './b.html', imageUrl: '/a.png' };

// prettier-ignore
describe('WeChat: parameters and results', () => {
  mapping('wechat', 'android', [
    network(1, { err_msg: 'network_type:wifi' }),
    network(0, { err_msg: 'network_type:wwan', subtype: '4g' }),
    network(0, { err_msg: 'network_type:edge' }),
    network(-1, { err_msg: 'network_type:fail' }),
    network(1, { errMsg: 'getNetworkType:ok', networkType: 'wifi' }),
    network(-1, { errMsg: 'getNetworkType:ok', networkType: 'none' }),
    network(0, { errMsg: 'getNetworkType:ok', subtype: '5g' }),
    ['device.getNetWorkInfo', {}, 'getNetworkType', null, denied, { fail: 'denied' }],
    scan('EAN_13,6901234567892', '6901234567892'),
    scan('CODE_128,A,B', 'A,B'),
    scan('HELLO_1,world', 'HELLO_1,world'),
    scan(wrap('inner'), wrap('inner')),
    ['util.scan', {}, 'scanQRCode', null, cancelled, { fail: 'cancel' }],
    ['util.scan', {}, 'scanQRCode', null, host, { other: 1 }],
    ['runtime.getGeolocation', {}, 'geoLocation', { type: 'gcj02', verifyAppId: 'wx-app' }, { longitude: 116.403963, latitude: 39.915119, accuracy: 30 }],
    ['runtime.getGeolocation', { coordinate: 0 }, 'geoLocation', { type: 'wgs84' }, { longitude: 0, latitude: 1 }, { longitude: 0, latitude: 1 }],
    ['runtime.getAppVersion', {}, '', null, { version: '8.0.45.2521' }],
    ['util.selectImage', { photoCount: 20 }, 'chooseImage', { count: 9, sourceType: ['album'] }, { resultData: IDS, previews: IDS }],
    ['util.selectImage', { showCamera: 1 }, 'chooseImage', { sourceType: ['album', 'camera'] }, cancelled, { localIds: '[]' }],
    ['util.cameraImage', {}, 'chooseImage', { count: 1, sourceType: ['camera'] }, { resultData: IDS[0], previews: [IDS[0]] }],
    ['util.share', link, 'updateAppMessageShareData', { ...card, desc: 'Look' }, { opened: false }],
    ['util.share', link, 'updateTimelineShareData', card, { opened: false }],
    ['util.previewImage', { urls: ['./a.png', './b.png'], current: './b.png' }, 'imagePreview', { current: 'ORIGIN/app/b.png' }, {}],
    ['page.close', {}, 'closeWindow', {}, {}],
  ]);

  mapping('wechat', 'ios', [
    scan(wrap('EAN_8,96385074'), '96385074'),
    scan('plain text', 'plain text'),
    scan('{"id":1}', '{"id":1}'),
    scan('null', 'null'),
    read('data:image/jgp;base64,/9j/AA==', 'data:image/jpeg;base64,/9j/AA=='),
    ['util.selectImage', {}, 'getLocalImgData', null, { resultData: IDS }, { fail: 'error' }],
    ['util.upload', { url: '/up', file: IDS[0] }, 'getLocalImgData', null, host, { localData: '%%' }],
    ['util.upload', { url: '/up', file: '/a.png' }, 'getLocalImgData', null, host],
  ]);

  mapping('wechat', 'harmony', [read('R0lGOD\nlh', 'data:image/gif;base64,R0lGODlh')]);

  mapping('wechat', 'wecom', [
    ['runtime.getAppVersion', {}, '', null, { version: '4.1.20' }],
    ['runtime.clipboard', '甲', 'setClipboardData', { data: '甲' }, {}],
    ['util.share', link, 'shareAppMessage', { ...card, desc: 'Look' }, { opened: true }],
    ['util.selectFile', {}, 'chooseMessageFile', false, { kind: 'unsupported' }],
    ['util.openFile', { path: 'http://localhost/get', name: 'a.pdf', size: 9 }, 'previewFile', { url: 'http://localhost/get', name: 'a.pdf', size: 9 }, {}],
    ['util.openFile', './missing.pdf', 'previewFile', false, { kind: 'unsupported' }],
  ]);

  mapping('wechat', 'wecomDesktop', [['runtime.openUrl', '/b', 'openDefaultBrowser', { url: 'ORIGIN/b' }, {}]]);
});
