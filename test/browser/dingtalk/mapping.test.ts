import { toWgs84 } from '../../../src/catalog/index.js';
import { mapping } from '../../support/vendor-page.js';

const N = 'device.notification';
const GCJ = { longitude: 116.403963, latitude: 39.915119, accuracy: 30 };
const WGS = { ...GCJ, ...toWgs84(GCJ) };
const IMAGES = ['/images/1.jpg', '/images/2.jpg'];
const ADDRESS = { address: '北京市东城区', province: '北京市', city: '', district: '东城区', road: '东长安街' };
const [cancelled, host, unsupported, denied] = ['cancelled', 'host', 'unsupported', 'denied'].map((kind) => ({ kind }));
const code = (errorCode, errorMessage = '') => ({ fail: { errorCode, errorMessage } });
const DOCUMENT = 'biz.util.openDocument';
const DOWNLOAD = 'biz.file.downloadFile';
const UPLOAD = 'biz.util.uploadFile';
const photo = { url: './up', file: IMAGES[0] };
const cancel = { fail: 'cancel' };
const items = { items: ['A', 'B'] };
const NET = 'device.connection.getNetworkType';
const GEO = 'device.geolocation.get';
const LAUNCH = 'device.launcher.launchApp';

// prettier-ignore
describe('DingTalk: parameters and results', () => {
  mapping('dingtalk', 'android', [
    ['ui.toast', { message: '<b>', duration: 3500 }, `${N}.toast`, { text: '<b>', duration: 4 }, {}],
    ['ui.toast', { message: 'Hi', duration: 0 }, `${N}.toast`, { duration: 1 }, {}],
    ['ui.alert', 'Hi', `${N}.alert`, { message: 'Hi', title: '', buttonName: '确定' }, { which: 0 }],
    ['ui.alert', 'Hi', `${N}.alert`, null, cancelled, cancel],
    ['ui.showDebugDialog', { debugInfo: [1] }, `${N}.alert`, { message: '[1]' }, {}],
    ['ui.confirm', 'Sure?', `${N}.confirm`, { buttonLabels: ['取消', '确定'] }, { which: 1 }],
    ['ui.confirm', 'Sure?', `${N}.confirm`, null, { which: 0 }, { buttonIndex: '0' }],
    ['ui.confirm', 'Sure?', `${N}.confirm`, null, cancelled, { buttonIndex: -1 }],
    ['ui.confirm', 'Sure?', `${N}.confirm`, null, host, { buttonIndex: null }],
    ['ui.prompt', { text: 'Ann', hint: 'Name' }, `${N}.prompt`, { defaultText: 'Ann', message: 'Name' }, { which: 1, content: 'Ann' }],
    ['ui.prompt', {}, `${N}.prompt`, null, { which: 0, content: '' }, { buttonIndex: 0 }],
    ['ui.actionSheet', items, `${N}.actionSheet`, { otherButtons: ['A', 'B'], cancelButton: '取消' }, { which: 1, content: 'B' }, { buttonIndex: 1 }],
    ['ui.actionSheet', items, `${N}.actionSheet`, null, { which: -1 }, { buttonIndex: -1 }],
    ['ui.actionSheet', items, `${N}.actionSheet`, null, { which: -1 }, { buttonIndex: 2 }],
    ['ui.actionSheet', items, `${N}.actionSheet`, null, { which: -1 }, cancel],
    ['ui.actionSheet', items, `${N}.actionSheet`, null, host, { fail: 'error' }],
    ['ui.pickDate', '2024/3/5', 'biz.util.datepicker', { format: 'yyyy-MM-dd', value: '2024-03-05' }, { date: '2025-01-02' }, { value: '2025-1-2' }],
    ['ui.pickDate', {}, 'biz.util.datepicker', null, cancelled, { value: '' }],
    ['ui.pickDate', {}, 'biz.util.datepicker', null, host, { value: 'today' }],
    ['ui.pickDate', { beginYear: 2020 }, 'biz.util.datepicker', false, unsupported],
    ['ui.pickTime', '9:05', 'biz.util.timepicker', { format: 'HH:mm', value: '09:05' }, { time: '09:05' }],
    ['ui.pickDateTime', '2024-03-05 9:05', 'biz.util.datetimepicker', { format: 'yyyy-MM-dd HH:mm' }, { datetime: '2024-03-05 09:05' }],
    ['ui.popPicker', { data: ['A', { text: 'A', value: { id: 7 } }] }, 'biz.util.chosen', { source: [{ key: 'A', value: '0' }, { key: 'A', value: '1' }], selectedKey: 'A' }, { items: [{ text: 'A', value: { id: 7 } }] }, { key: 'A', value: '1' }],
    ['ui.popPicker', { data: ['A'], layer: 2 }, 'biz.util.chosen', false, unsupported],
    ['ui.pickDate', { max: '2100-06-01' }, 'biz.util.datepicker', false, unsupported],
    ['ui.pickTime', { min: '09:00' }, 'biz.util.timepicker', false, unsupported],
    ['ui.pickDateTime', { min: '1900-06-01 09:00' }, 'biz.util.datetimepicker', false, unsupported],
    ['ui.popPicker', { data: ['A', { text: 'B', value: 7 }], value: [7] }, 'biz.util.chosen', { selectedKey: 'B' }, { items: [{ text: 'B', value: 7 }] }, { key: 'B', value: '1' }],
    ['ui.popPicker', { data: [{ text: 'A', value: 1 }], value: [7] }, 'biz.util.chosen', { selectedKey: 'A' }, { items: [{ text: 'A', value: 1 }] }],
    ['ui.popPicker', { data: ['A', { text: 'A', value: 7 }], value: [7] }, 'biz.util.chosen', false, unsupported],
    ['page.open', { pageUrl: '#/next', data: { b: 2 } }, 'biz.util.openLink', { url: 'ORIGIN/app/entry.html?a=1&b=2#/next' }, {}],
    ['page.replace', '#/next', 'biz.navigation.replace', { url: 'ORIGIN/app/entry.html?a=1&dd_enbale_replace=true#/next' }, {}],
    ['page.replace', '?dd_enbale_replace=true', 'biz.navigation.replace', { url: 'ORIGIN/app/entry.html?dd_enbale_replace=true' }, {}],
    ['auth.getAuthCode', { corpId: 'c', interactive: false, scope: 'any', returnTo: '/x' }, 'runtime.permission.requestAuthCode', { corpId: 'c' }, { code: 'simulated-code' }],
    ['ui.showWaiting', {}, `${N}.showPreloader`, { text: '加载中...', showIcon: true }, {}],
    ['page.open', { pageUrl: './b.html#x', data: { q: '甲 &' } }, 'biz.util.openLink', { url: 'ORIGIN/app/b.html?q=%E7%94%B2%20%26#x' }, {}],
    ['page.open', '//[', 'biz.util.openLink', false, { kind: 'invalid-params' }],
    ['navigator.hide', {}, 'biz.navigation.hideBar', { hidden: true }, {}],
    ['navigator.show', {}, 'biz.navigation.hideBar', { hidden: false }, {}],
    ['navigator.setTitle', { title: 'A', subTitle: 'B' }, 'biz.navigation.setTitle', { title: 'A', subTitle: 'B' }, undefined],
    ['navigator.hideBackButton', {}, 'biz.navigation.setLeft', { show: false }, {}],
    ['navigator.setRightBtn', { text: 'B', which: 1 }, 'biz.navigation.setRight', false, unsupported],
    ['device.getNetWorkInfo', {}, NET, null, { netWorkType: 1 }],
    ['device.getNetWorkInfo', {}, NET, null, { netWorkType: 0 }, { result: '5g' }],
    ['device.getNetWorkInfo', {}, NET, null, { netWorkType: 0 }, { result: 'unknown' }],
    ['device.getNetWorkInfo', {}, NET, null, { netWorkType: -1 }, { result: 'none' }],
    ['device.getVendorInfo', {}, 'device.base.getPhoneInfo', null, { uaInfo: 'Acme One', pixel: '1080*2400', netWorkType: 0 }],
    ['device.getDeviceId', {}, 'device.base.getUUID', null, host, { uuid: '' }],
    ['device.callPhone', '+86 138-0000-0000', 'biz.telephone.showCallMenu', { phoneNumber: '13800000000', code: '+86' }, {}],
    ['device.callPhone', '+44 20 7946 0000', 'biz.telephone.showCallMenu', false, unsupported],
    ['device.vibrate', 200, `${N}.vibrate`, { duration: 200 }, {}],
    ['device.setOrientation', 1, 'device.screen.resetView', {}, {}],
    ['device.setOrientation', -1, 'device.screen.rotateView', false, unsupported],
    ['runtime.getGeolocation', {}, GEO, { coordinate: 1, withReGeocode: false, useCache: false }, GCJ],
    ['runtime.getGeolocation', { coordinate: 0 }, GEO, { coordinate: 1 }, WGS],
    ['runtime.getGeolocation', { isShowDetail: true }, GEO, { withReGeocode: true }, { ...GCJ, addressComponent: ADDRESS }],
    ['runtime.getGeolocation', {}, GEO, null, { longitude: 0, latitude: 1.5 }, { longitude: '0', latitude: '1.5' }],
    ['runtime.getGeolocation', {}, GEO, null, host, { longitude: '' }],
    ['runtime.getGeolocation', {}, GEO, null, { ...GCJ, isMocked: true }, { ...GCJ, accuracy: '30', isFromMock: true, errorCode: 0 }],
    ['runtime.getGeolocation', { coordinate: 0 }, GEO, null, { ...WGS, isMocked: false }, { ...GCJ, isFromMock: 'false' }],
    ['runtime.getGeolocation', {}, GEO, null, host, { longitude: 0, latitude: 0, errorCode: 7 }],
    ['runtime.getGeolocation', {}, GEO, null, denied, { longitude: '0.0', latitude: '0.0', errorCode: '12', errorMessage: '缺少定位权限' }],
    ['runtime.getGeolocation', {}, GEO, null, denied, code(11)],
    ['runtime.getAppVersion', {}, '', null, { version: '7.6.0.11' }],
    ['runtime.clipboard', '甲\n乙', 'biz.clipboardData.setData', { text: '甲\n乙' }, {}],
    ['runtime.launchApp', { packageName: 'a.b', className: 'C' }, LAUNCH, { app: 'a.b', activity: 'C' }, {}],
    ['runtime.launchApp', { packageName: 'a.b' }, LAUNCH, null, host, { result: false }],
    ['runtime.launchApp', { scheme: 'ab' }, LAUNCH, false, { kind: 'invalid-params' }],
    ['auth.getAuthCode', {}, 'runtime.permission.requestAuthCode', { corpId: 'ding-corp' }, { code: 'simulated-code' }],
    ['util.scan', {}, 'biz.util.scan', { type: 'all' }, { resultData: '6901234567892' }],
    ['util.selectImage', { photoCount: 2, showCamera: true }, 'biz.util.chooseImage', { count: 2, sourceType: ['album', 'camera'] }, { resultData: IMAGES, previews: IMAGES }],
    ['util.selectImage', {}, 'biz.util.chooseImage', { sourceType: ['album'] }, cancelled, { filePaths: [] }],
    ['util.cameraImage', {}, 'biz.util.chooseImage', { count: 1, sourceType: ['camera'] }, { resultData: IMAGES[0], previews: [IMAGES[0]] }],
    ['util.selectFile', { count: 1 }, 'biz.file.chooseFile', { multiSelection: false }, { resultData: '/a', paths: ['/a'] }, { files: { path: '/a' } }],
    ['util.selectImage', {}, 'biz.util.chooseImage', null, cancelled, code(11)],
    ['util.selectImage', {}, 'biz.util.chooseImage', null, denied, code(11, '域名不在安全列表中')],
    ['util.selectImage', {}, 'biz.util.chooseImage', null, host, code(10)],
    ['util.scan', {}, 'biz.util.scan', null, cancelled, code('10')],
    ['util.scan', {}, 'biz.util.scan', null, host, code('11')],
    ['util.openFile', 'http://localhost/a.b/Report.PDF?v=1.2', DOCUMENT, { filePath: 'https://resource/download.file', fileType: 'pdf' }, {}],
    ['util.openFile', { path: './get?id=1', name: 'Plan.docx' }, DOCUMENT, { fileType: 'docx' }, {}],
    ['util.openFile', '/a.pdf', DOWNLOAD, { url: 'ORIGIN/a.pdf' }, host, code(3)],
    ['util.openFile', 'https://resource/download.file', DOWNLOAD, false, {}],
    ['util.openFile', '/storage/emulated/0/a.pdf', DOCUMENT, { filePath: '/storage/emulated/0/a.pdf' }, {}, {}],
    ['util.openFile', '/Users/ann/Downloads/a.pdf', DOCUMENT, { filePath: '/Users/ann/Downloads/a.pdf' }, {}, {}],
    ['util.selectFile', {}, 'biz.file.chooseFile', null, { resultData: '/1.file', paths: ['/1.file'] }, { files: [{ path: '/1.file', name: 'a.xls' }] }],
    ['util.openFile', '/1.file', DOCUMENT, { filePath: '/1.file', fileType: 'xls' }, {}, {}],
    ['util.openFile', 'blob:http://localhost/1', DOWNLOAD, false, unsupported],
    ['util.upload', { ...photo, headers: { 'Content-Type': 'a/b', token: 't' } }, UPLOAD, { url: 'ORIGIN/app/up', fileName: 'file', header: { token: 't' } }, { status: 201, body: '{"id":1}' }, { statusCode: 201, data: { id: 1 } }],
    ['util.upload', photo, UPLOAD, null, { status: 413, body: 'big' }, { fail: { errorCode: 19, statusCode: '413', data: 'big' } }],
    ['util.upload', { ...photo, file: '/gone' }, UPLOAD, null, host],
    ['page.replace', { pageUrl: './b.html#x', data: { q: 1 } }, 'biz.navigation.replace', { url: 'ORIGIN/app/b.html?q=1&dd_enbale_replace=true#x' }, {}],
    ['util.share', { url: '', text: 'Look', imageUrl: './a.png' }, 'biz.util.share', { title: 'Entry', content: 'Look', url: 'ORIGIN/app/entry.html?a=1#top', image: 'ORIGIN/app/a.png' }, { opened: true }],
    ['util.previewImage', { urls: ['./a.png', '/b.png'], current: 1 }, 'biz.util.previewImage', { urls: ['ORIGIN/app/a.png', 'ORIGIN/b.png'], current: 'ORIGIN/b.png' }, {}],
  ]);

  mapping('dingtalk', 'ios', [
    ['runtime.getGeolocation', { coordinate: 0 }, GEO, { coordinate: 0 }, GCJ],
    ['runtime.getGeolocation', { coordinate: 0, isShowDetail: 1 }, GEO, { coordinate: 1 }, { ...WGS, addressComponent: ADDRESS }],
    ['page.replace', './b.html', 'biz.navigation.replace', { url: 'ORIGIN/app/b.html' }, {}],
    ['runtime.launchApp', { packageName: 'a.b', scheme: 'ab' }, LAUNCH, { app: 'ab' }, {}],
  ]);

  mapping('dingtalk', 'desktop', [
    ['auth.getAuthCode', 'other', 'runtime.permission.requestAuthCode', { corpId: 'other', url: 'ORIGIN/app/entry.html?a=1' }, { code: 'simulated-code' }],
    ['runtime.getAppVersion', {}, '', null, { version: '8.1.5' }],
    ['auth.getAuthCode', { corpId: 'c', clientId: 'app' }, 'runtime.permission.requestAuthCodeV2', { corpId: 'c', clientId: 'app' }, { code: 'simulated-code' }],
    ['page.close', { resultData: { id: 1 } }, 'biz.navigation.quit', { message: '{"id":1}' }, {}],
    ['runtime.clearCache', {}, 'biz.util.clearWebStoreCache', null, cancelled, { choice_clear: false }],
  ]);

  mapping('dingtalk', 'miniProgram', [['runtime.getGeolocation', {}, GEO, { coordinate: 1 }, GCJ]]);
});
