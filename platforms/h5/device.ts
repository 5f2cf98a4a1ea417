import { withQuery, type NetWorkType } from '../../src/catalog/index.js';
import { focused } from './dom.js';
import { lacks, needsTap } from './errors.js';
import type { Module } from './in-page.js';

// Android's ActivityInfo constants. The others leave the choice to the system.
const LANDSCAPE = [0, 6, 8, 11];
const PORTRAIT = [1, 7, 9, 12];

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
    pixel: [screen.width, screen.height].map((side) => Math.round(side * devicePixelRatio)).join('*'),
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
      const side = LANDSCAPE.includes(orientation) ? 'landscape' : PORTRAIT.includes(orientation) && 'portrait';
      return side ? (screen.orientation as Lockable).lock!(side) : screen.orientation.unlock();
    },
  },
};
