import { withQuery, type NetWorkType } from '../../../src/catalog/index.js';
import { screenPixels, sideOf } from '../../shared/screen.js';
import { lacks, needsTap } from '../errors.js';
import type { BrowserRows } from '../rows.js';
import { focusedElement } from '../ui/document.js';

type Lockable = ScreenOrientation & { lock?(orientation: string): Promise<void> };

const OFFLINE = -1;
const CELLULAR = 0;
const WIFI = 1;

/** Hands a `tel:`, `sms:` or `mailto:` link to the system, without its empty fields. */
function openLink(scheme: string, recipient: string, fields: Record<string, string> = {}): void {
  const query: Record<string, string> = {};
  for (const [name, value] of Object.entries(fields)) if (value) query[name] = value;
  // Only what would end the address is escaped: a dialler must see the `+` of a number as it is.
  const address = recipient.replace(/\s/g, '').replace(/[%?#&/]/g, encodeURIComponent);
  location.assign(withQuery(`${scheme}:${address}`, query));
}

/** Only Chrome on Android names the connection. Elsewhere, being online counts as Wi-Fi. */
function netWorkType(): NetWorkType {
  const { onLine, connection } = navigator as Navigator & { connection?: { type?: string } };
  if (!onLine) return OFFLINE;
  return connection?.type === 'cellular' ? CELLULAR : WIFI;
}

export const device: BrowserRows<'device'> = {
  callPhone: { run: ({ phoneNum }) => openLink('tel', phoneNum) },
  sendMsg: { run: ({ phoneNum, message }) => openLink('sms', phoneNum, { body: message }) },
  sendMail: { run: ({ mail, subject, cc }) => openLink('mailto', mail, { subject, cc }) },

  closeInputKeyboard: { run: () => focusedElement()?.blur() },

  getNetWorkInfo: { run: () => ({ netWorkType: netWorkType() }) },
  getVendorInfo: { run: () => ({ uaInfo: navigator.userAgent, pixel: screenPixels(), netWorkType: netWorkType() }) },

  vibrate: {
    whyUnavailable: () => lacks('navigator.vibrate', navigator.vibrate),
    run({ duration }, _host, { call }) {
      if (!navigator.vibrate(duration)) throw needsTap('vibrate', call);
    },
  },

  setOrientation: {
    // Desktop Chrome has a `lock` that always rejects. Only a device that turns has `window.orientation`.
    whyUnavailable: () =>
      lacks('orientation lock', 'orientation' in self && (screen.orientation as Lockable | undefined)?.lock),
    run({ orientation }) {
      const side = sideOf(orientation);
      return side ? (screen.orientation as Lockable).lock!(side) : screen.orientation.unlock();
    },
  },
};
