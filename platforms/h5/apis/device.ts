import { withQuery, type NetWorkType } from '../../../src/catalog/index.js';
import { screenPixels, sideOf } from '../../shared/screen.js';
import { focused } from '../ui/document.js';
import { lacks, needsTap } from '../errors.js';
import type { Module } from '../rows.js';

type Lockable = ScreenOrientation & { lock?(orientation: string): Promise<void> };

/** Hands a `tel:`, `sms:` or `mailto:` link to the system, without its empty fields. */
function follow(scheme: string, recipient: string, fields: Record<string, string> = {}): void {
  const query: Record<string, string> = {};
  for (const [name, value] of Object.entries(fields)) if (value) query[name] = value;
  location.assign(
    withQuery(`${scheme}:${recipient.replace(/\s/g, '').replace(/[%?#&/]/g, encodeURIComponent)}`, query),
  );
}

/** Only Chrome on Android names the connection. Elsewhere, being online counts as Wi-Fi. */
function netWorkType(): NetWorkType {
  const { onLine, connection } = navigator as Navigator & { connection?: { type?: string } };
  return !onLine ? -1 : connection?.type === 'cellular' ? 0 : 1;
}

export const device: Module<'device'> = {
  callPhone: ({ phoneNum }) => follow('tel', phoneNum),
  sendMsg: ({ phoneNum, message }) => follow('sms', phoneNum, { body: message }),
  sendMail: ({ mail, subject, cc }) => follow('mailto', mail, { subject, cc }),

  closeInputKeyboard: () => focused()?.blur(),

  getNetWorkInfo: () => ({ netWorkType: netWorkType() }),
  getVendorInfo: () => ({
    uaInfo: navigator.userAgent,
    pixel: screenPixels(),
    netWorkType: netWorkType(),
  }),

  vibrate: {
    whyUnavailable: () => lacks('navigator.vibrate', navigator.vibrate),
    runCode({ duration }) {
      if (!navigator.vibrate(duration)) throw needsTap('vibrate', this.call);
    },
  },

  setOrientation: {
    // Desktop Chrome has a `lock` that always rejects. Only a device that turns has `window.orientation`.
    whyUnavailable: () =>
      lacks('orientation lock', 'orientation' in self && (screen.orientation as Lockable | undefined)?.lock),
    runCode({ orientation }) {
      const side = sideOf(orientation);
      return side ? (screen.orientation as Lockable).lock!(side) : screen.orientation.unlock();
    },
  },
};
