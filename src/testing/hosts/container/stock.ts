// What the two stock containers have in common. The user that they play always agrees.
import type { Data, Method, Reply } from './types.js';

export const DEVICE_ID = 'simulated-device';
export const ADDRESS = { country: '中国', province: '北京市', city: '北京市', district: '东城区' };

export const silent: Method = () => undefined;

export const listener = (tap: Method['tap'], register: Method = silent): Method =>
  Object.assign((data: Data) => register(data), { tap });

export const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : -1);

/** A picker that answers with the value it was opened on, or else with `usual`. */
export const picker =
  (ok: (result: unknown) => Reply, key: string, usual: string): Method =>
  ({ datetime }) =>
    ok({ [key]: datetime || usual });

export function commonMethods(ok: (result?: unknown) => Reply): Record<string, Method> {
  return {
    'ui.toast': () => ok(),
    'ui.pickDate': picker(ok, 'date', '2024-03-05'),
    'ui.pickTime': picker(ok, 'time', '14:30'),
    'ui.pickDateTime': picker(ok, 'datetime', '2024-03-05 14:30'),
    'ui.showWaiting': () => ok(),
    'ui.closeWaiting': () => ok(),
    'page.close': silent,
    'device.getDeviceId': () => ok({ deviceId: DEVICE_ID }),
    'device.getNetWorkInfo': () => ok({ netWorkType: 1 }),
    'device.closeInputKeyboard': () => ok(),
    'device.vibrate': silent,
    'runtime.getAppVersion': () => ok({ version: '1.0.0' }),
    'auth.getToken': () => ok({ access_token: 'simulated-token' }),
  };
}

export function parseData(json: string): Data | undefined {
  try {
    const data: unknown = JSON.parse(json);
    return typeof data === 'object' && data && !Array.isArray(data) ? (data as Data) : undefined;
  } catch {
    return undefined;
  }
}
