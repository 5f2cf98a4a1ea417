// DingTalk's current docs give each method a short name, and a client knows only the long one.
import mapping from 'dingtalk-jsapi/constant/apiMapping.js';
import { exportsOf } from './sdk.js';

/** The SDK's own table, and the methods that it leaves out. */
const LONG_NAMES = new Map(
  Object.entries({
    addPhoneContact: 'biz.phoneContact.add',
    alert: 'device.notification.alert',
    checkAuth: 'biz.util.checkAuth',
    chooseDistrict: 'biz.util.chooseRegion',
    closePage: 'biz.navigation.close',
    confirm: 'device.notification.confirm',
    downloadFile: 'biz.file.downloadFile',
    getBatteryInfo: 'device.base.getBatteryInfo',
    getScreenBrightness: 'device.screen.getScreenBrightness',
    goBackPage: 'biz.navigation.goBack',
    hideLoading: 'device.notification.hidePreloader',
    hideToast: 'device.notification.hideToast',
    isScreenReaderEnabled: 'device.screen.isScreenReaderEnabled',
    multiSelect: 'biz.util.multiSelect',
    prompt: 'device.notification.prompt',
    quitPage: 'biz.navigation.quit',
    replacePage: 'biz.navigation.replace',
    rsa: 'biz.data.rsa',
    setKeepScreenOn: 'biz.util.setScreenKeepOn',
    setNavigationIcon: 'biz.navigation.setIcon',
    setNavigationLeft: 'biz.navigation.setLeft',
    setNavigationTitle: 'biz.navigation.setTitle',
    setScreenBrightness: 'device.screen.setScreenBrightness',
    showActionSheet: 'device.notification.actionSheet',
    showAuthGuide: 'biz.util.showAuthGuide',
    showLoading: 'device.notification.showPreloader',
    showModal: 'device.notification.extendModal',
    showSharePanel: 'biz.util.showSharePanel',
    showToast: 'device.notification.toast',
    singleSelect: 'biz.util.chosen',
    uploadFile: 'biz.util.uploadFile',
    ...exportsOf(mapping),
  }) as [string, string][],
);

/** These all go through one method of the client's. */
const BLUETOOTH = [
  'closeBluetoothAdapter',
  'connectBLEDevice',
  'disconnectBLEDevice',
  'getBeacons',
  'getBLEDeviceCharacteristics',
  'getBLEDeviceServices',
  'getBluetoothAdapterState',
  'getBluetoothDevices',
  'notifyBLECharacteristicValueChange',
  'openBluetoothAdapter',
  'readBLECharacteristicValue',
  'startBeaconDiscovery',
  'startBluetoothDevicesDiscovery',
  'stopBeaconDiscovery',
  'stopBluetoothDevicesDiscovery',
  'writeBLECharacteristicValue',
];

export const longName = (name: string): string =>
  LONG_NAMES.get(name) ?? (BLUETOOTH.includes(name) ? 'runtime.h5nuvabridge.exec' : name);
