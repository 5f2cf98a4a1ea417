import { command, named, query } from './contract.js';
import { address, flag, optional, required, text, type Reader } from './fields.js';

/** A position in degrees. `addressComponent` is the host's own address object. */
export interface Geolocation {
  longitude: number;
  latitude: number;
  /** How far the true position may be, in metres. */
  accuracy?: number;
  /** Whether the position is faked, where the host says. */
  isMocked?: boolean;
  addressComponent?: Record<string, unknown>;
}

/** Hosts add the colon themselves, so `javascript` is as bad as `javascript:`. */
const scheme: Reader<string, string> = (value) => address(`${text(value)}:`).slice(0, -1);

const blank = optional(text, '');

export const runtime = named({
  /** Opens another app: by package, class or action on Android, or by `scheme`. */
  launchApp: command({
    packageName: blank,
    className: blank,
    actionName: blank,
    scheme: optional(scheme, ''),
    data: blank,
  }),
  /** The version of the host app. */
  getAppVersion: query<{ version: string }>()(),
  /** The version of the native container. */
  getQuickVersion: query<{ version: string }>()(),
  /** Clears the web view's cache; the iOS container clears cookies and storage too. */
  clearCache: command(),
  /** The position, in GCJ-02 (`coordinate` 1, for maps of China) or WGS-84 (0). */
  getGeolocation: query<Geolocation>()({ isShowDetail: optional(flag, 0), coordinate: optional(flag, 1) }),
  /** Copies text to the clipboard. */
  clipboard: command({ text: blank }, ['text']),
  /** Opens a URL outside this page. */
  openUrl: command({ url: required(address) }, ['url']),
});
