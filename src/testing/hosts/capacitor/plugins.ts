// Capacitor's official plugins, with a user who agrees to everything.
import { textOf, type Fields } from '../fields.js';

/** By plugin and method. A method returns its data, now or later, or throws a `rejection`. */
export type Plugins = Record<string, Record<string, (options: Fields) => unknown>>;

/** What a plugin's method throws to reject. Anything else that it throws is sent with its message alone. */
export const rejection = (message: string, code?: string): Error => Object.assign(new Error(message), { code });

export const PHOTOS = ['/cache/photo-1.jpg', '/cache/photo-2.jpg'] as const;

const done = (): undefined => undefined;

/** A method that refuses a call which lacks one of the `keys`. */
const needing =
  (keys: string[], answer: (options: Fields) => unknown = done) =>
  (options: Fields): unknown => {
    for (const key of keys) if (options[key] == null) throw rejection(`Must provide ${key}`);
    return answer(options);
  };

const IOS_SCAN_OPTIONS = ['hint', 'scanInstructions', 'scanButton', 'cameraDirection', 'scanOrientation'];

export function officialPlugins(isIos: boolean, serverUrl: string): Plugins {
  const webPath = (path: string): string => `${serverUrl}/_capacitor_file_${path}`;
  const media = (path: string): Fields => ({
    type: 0,
    uri: isIos ? `file://${path}` : path,
    webPath: webPath(path),
    saved: false,
  });
  const photo = (path: string): Fields => ({ path: `file://${path}`, webPath: webPath(path), format: 'jpeg' });
  const position = { timestamp: 1700000000000, coords: { longitude: 116.3975, latitude: 39.9087, accuracy: 12 } };
  return {
    ActionSheet: { showActions: needing(['options'], () => ({ index: 0, canceled: false })) },
    App: {
      getInfo: () => ({ name: 'Shop', id: 'com.example.shop', build: '42', version: '4.2.0' }),
      exitApp() {
        if (isIos) throw rejection('not implemented', 'UNIMPLEMENTED');
      },
    },
    AppLauncher: { openUrl: needing(['url'], () => ({ completed: true })) },
    Browser: {
      open({ url }) {
        if (isIos && !/^https?:/.test(textOf(url))) throw rejection('Unable to display URL');
      },
    },
    Camera: {
      takePhoto: () => media(PHOTOS[0]),
      chooseFromGallery: (options) => ({ results: PHOTOS.slice(0, options.allowMultipleSelection ? 2 : 1).map(media) }),
      getPhoto: () => photo(PHOTOS[0]),
      pickImages: () => ({ photos: PHOTOS.map(photo) }),
    },
    CapacitorBarcodeScanner: {
      scanBarcode: needing(isIos ? IOS_SCAN_OPTIONS : [], () => ({ ScanResult: '6901234567892', format: 9 })),
    },
    Clipboard: { write: needing(['string']) },
    Device: {
      getId: () => ({ identifier: 'simulated-device' }),
      getInfo: () =>
        isIos ? { manufacturer: 'Apple', model: 'iPhone16,1' } : { manufacturer: 'Google', model: 'Pixel 8' },
    },
    Dialog: {
      alert: needing(['message']),
      confirm: needing(['message'], () => ({ value: true })),
      prompt: needing(['message'], ({ inputText = '' }) => ({ value: inputText, cancelled: false })),
    },
    Geolocation: { getCurrentPosition: () => position, watchPosition: () => position, clearWatch: done },
    Haptics: { vibrate: done, impact: done },
    Keyboard: { hide: done },
    Network: { getStatus: () => ({ connected: true, connectionType: 'wifi' }) },
    ScreenOrientation: { lock: needing(['orientation']), unlock: done },
    Share: {
      share({ text, url }) {
        if (text == null && url == null) throw rejection('Must provide a URL or Message or files');
        return { activityType: '' };
      },
    },
    StatusBar: { show: done, hide: done },
    SystemBars: { show: done, hide: done },
    Toast: { show: needing(['text']) },
  };
}
