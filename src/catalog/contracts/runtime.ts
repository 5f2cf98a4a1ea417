import { command, named, query } from '../contract.js';
import { address, scheme } from '../kinds/addresses.js';
import { optional, required } from '../kinds/fields.js';
import { textOrJson } from '../kinds/json.js';
import { flag } from '../kinds/numbers.js';
import { text } from '../kinds/text.js';

/** A position in degrees. */
export interface Geolocation {
  longitude: number;
  latitude: number;
  /** How far away the true position may be, in metres. */
  accuracy?: number;
  /** Whether the position is faked, where the host says. */
  isMocked?: boolean;
  /** The host's own address object, if `isShowDetail` asked for it. */
  addressComponent?: Record<string, unknown>;
}

const blank = optional(text, '');

export const runtime = named({
  /**
   * Opens another app. Android finds it by its package, class or action, and every system finds it by its `scheme`.
   * @example await quick.runtime.launchApp({ packageName: 'com.example.maps', scheme: 'examplemaps' });
   */
  launchApp: command({
    packageName: blank,
    className: blank,
    actionName: blank,
    scheme: optional(scheme, ''),
    /** Text for the other app, or an object to send as JSON. */
    data: optional(textOrJson, ''),
  }),
  /**
   * Gives the version of the host app.
   * @example const { version } = await quick.runtime.getAppVersion();
   */
  getAppVersion: query<{ version: string }>()(),
  /**
   * Gives the version of the native container.
   * @example const { version } = await quick.runtime.getQuickVersion();
   */
  getQuickVersion: query<{ version: string }>()(),
  /**
   * Clears the cache of the web view. The iOS container clears cookies and storage too.
   * @example await quick.runtime.clearCache();
   */
  clearCache: command(),
  /**
   * Gives the position of the device.
   * @example const { longitude, latitude } = await quick.runtime.getGeolocation();
   */
  getGeolocation: query<Geolocation>()({
    /** Whether to ask for the address too, where the host can. */
    isShowDetail: optional(flag, 0),
    /** 1 for GCJ-02, 0 for WGS-84. Maps of China use GCJ-02, while GPS and other maps use WGS-84. */
    coordinate: optional(flag, 1),
  }),
  /**
   * Copies text to the clipboard.
   * @example await quick.runtime.clipboard('ORDER-7');
   */
  clipboard: command({ text: blank }, ['text']),
  /**
   * Opens a URL outside this page.
   * @example await quick.runtime.openUrl('https://example.com/help');
   */
  openUrl: command({ url: required(address) }, ['url']),
});
