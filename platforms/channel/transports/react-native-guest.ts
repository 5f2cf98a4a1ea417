import { checkOptions, rule, type Rules } from '../../../src/core/helpers/index.js';
import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { appTransport } from './app-bridge.js';
import { endingOf, keyIn } from './react-native-key.js';
import type { Transport } from '../transport.js';

interface GuestOptions {
  /** Where it says that this is the app, calls wait for a late bridge. Else the page is h5 until a bridge shows. */
  detect?: (userAgent: string) => boolean;
}

// `false` is what `isApp && detect` gives.
const OPTIONS: Rules<GuestOptions> = {
  detect: { ...rule.function, test: (value) => !value || rule.function.test(value) },
};

/**
 * The page's end of a React Native `WebView`. In any other browser, and in a frame, nobody is there.
 *
 * @example createQuick({ platforms: [channel(reactNativeGuestTransport()), h5()] })
 */
export function reactNativeGuestTransport(options: GuestOptions = {}): Transport {
  checkOptions('reactNativeGuestTransport', Object(options), OPTIONS);
  const { detect } = options;
  const page = realWindow<Window & { ReactNativeWebView?: unknown }>();
  let key: string | undefined;

  return appTransport({
    name: 'ReactNativeWebView',
    candidates: () => [page.ReactNativeWebView],
    // The WebView builds the object in two steps, and `postMessage` may be the second.
    isExpected: () => !!(page.ReactNativeWebView || detect?.(navigator.userAgent)),
    wrap: (text) => (key ? text.slice(0, -1) + endingOf(key) : text),
    listen(receive, back) {
      // Android's WebView dispatches on the document, and that of iOS on the window.
      const targets: EventTarget[] = typeof document === 'object' ? [page.document ?? document, page] : [];
      let heardKey = key;
      const onMessage = ({ source, origin, data, target, currentTarget }: MessageEvent): void => {
        // What a frame posts has an origin. An event that bubbles must not count twice.
        if (source || origin || target !== currentTarget || typeof data !== 'string') return;
        const offered = keyIn(data);
        if (!offered) return receive(data);
        if (offered === heardKey) return;
        key = heardKey = offered;
        back();
      };
      const stops = targets.map((target) => on(target, 'message', onMessage));
      return () => stops.forEach((stop) => stop());
    },
  });
}
