// From the catalogue's results to the replies of WeChat and WeCom.
import type { VendorHost } from '../vendor-host.js';
import { ALL_FAILURES, type Rows, type Simulation } from '../native-side.js';
import { inSystem } from '../positions.js';
import { keepFiles, photoRows, versionRow } from '../vendor-replies.js';
import type { Traits } from './clients.js';
import { chosenImages, IMAGES, scanned } from './methods.js';

/** The client names the network in `err_msg`, where other methods say "ok". */
const NETWORKS = {
  '1': { err_msg: 'network_type:wifi' },
  '0': { err_msg: 'network_type:wwan', subtype: '4g' },
  '-1': { err_msg: 'network_type:fail' },
};

export function rowsOf(simulation: Simulation, host: VendorHost, traits: Traits): Rows {
  const { isWeCom, isPhone, isMiniProgram } = traits;
  const isDesktopWeCom = isWeCom && !isPhone;
  return {
    'page.close': !isMiniProgram && { method: 'closeWindow' },
    'navigator.hookSysBack': isWeCom && { cannot: ALL_FAILURES },
    'navigator.hookBackBtn': isWeCom && { cannot: ALL_FAILURES },
    'device.getNetWorkInfo': !isDesktopWeCom && {
      method: 'getNetworkType',
      reply: ({ netWorkType }) => NETWORKS[netWorkType],
    },
    // Desktop WeChat does not tell its version.
    'runtime.getAppVersion': isWeCom
      ? versionRow(/(wxwork\/)[\d.]+/)
      : isPhone && versionRow(/(MicroMessenger\/)[\d.]+/),
    'runtime.getGeolocation': isPhone && {
      method: 'geoLocation',
      reply(result, { type }) {
        const { longitude, latitude } = inSystem(result, type === 'gcj02');
        return { longitude: String(longitude), latitude: String(latitude), accuracy: result.accuracy?.toString() };
      },
    },
    'runtime.clipboard': isWeCom && { method: 'setClipboardData' },
    'runtime.openUrl': isDesktopWeCom && { method: 'openDefaultBrowser' },
    // The platform takes any failure of the handshake for a refused signature.
    'auth.config': ['preVerifyJSAPI', 'agentConfig'].map((method) => ({ method, cannot: ['cancelled', 'host'] })),
    'util.scan': isPhone && { method: 'scanQRCode', reply: ({ resultData }) => scanned(resultData, traits) },
    ...(!isDesktopWeCom &&
      photoRows(host, simulation, {
        method: 'chooseImage',
        stockIds: IMAGES,
        reply: (ids) => chosenImages(ids, traits),
      })),
    'util.selectFile': isWeCom &&
      isPhone && {
        method: 'chooseMessageFile',
        reply: (result) => ({
          tempFiles: keepFiles(host, result).map(({ path, ...file }) => ({ localId: path, ...file })),
        }),
      },
    'util.openFile': isWeCom && isPhone && { method: 'previewFile' },
    'util.share': !isMiniProgram && {
      method: isWeCom ? 'shareAppMessage' : 'updateAppMessageShareData',
      fixed: { opened: isWeCom },
    },
    'util.previewImage': { method: 'imagePreview' },
  };
}
