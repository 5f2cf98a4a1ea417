// What the tests in Chromium and in WebKitGTK both expect.
import { CASES, CONTRACTS } from '../../support/conformance.js';
import { sha256 } from '../../support/upload-server.js';

const ON_BOTH = `ui.toast ui.showDebugDialog ui.alert ui.confirm ui.prompt ui.actionSheet navigator.showStatusBar
  navigator.hideStatusBar device.setOrientation device.getDeviceId device.getNetWorkInfo device.getVendorInfo
  device.closeInputKeyboard device.vibrate runtime.launchApp runtime.getAppVersion runtime.getGeolocation
  runtime.clipboard runtime.openUrl util.scan util.selectImage util.cameraImage util.upload util.share`.split(/\s+/);

const SERVED = { ios: ON_BOTH, android: [...ON_BOTH, 'page.close', 'navigator.hookSysBack'] };

/** The APIs that no plugin serves. The suite runs without h5, which would hide that. */
export const unsupportedOn = (platform) => Object.keys(CASES).filter((api) => !SERVED[platform].includes(api));

/** The argument of `attemptAll`. */
export const casesFor = (url) =>
  CONTRACTS.map(([api, { isLongCb }]) => [api, { ...CASES[api][0], ...(api === 'util.upload' && { url }) }, isLongCb]);

/** A PNG of one pixel. An image's decoder goes by its bytes. */
export const PHOTO = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const PHOTO_PATH = '/_capacitor_file_/cache/photo-1.jpg';

/** What `chooseShowUpload` gives. */
export const UPLOADED = {
  width: 1,
  status: 200,
  parts: { file: { name: 'photo-1.jpg', type: 'image/jpeg', size: PHOTO.length, sha256: sha256(PHOTO) } },
};
