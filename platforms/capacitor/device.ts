import type { Implementations, NetWorkType } from '../../src/catalog/index.js';
import type { QuickError } from '../../src/core/index.js';
import { screenPixels, sideOf } from '../shared/screen.js';
import { via, type Send } from './rows.js';
import { findMethod } from './native.js';

/** The orientations that turn the picture upside down. */
const REVERSED = [8, 9];

const NETWORK = 'Network.getStatus';

/** A connection of another kind, such as a cable, counts as Wi-Fi. */
async function netWorkType(send: Send): Promise<NetWorkType> {
  const { connected, connectionType } = findMethod(NETWORK)
    ? await send<{ connected: boolean; connectionType: string }>({}, NETWORK)
    : { connected: navigator.onLine, connectionType: '' };
  return !connected ? -1 : connectionType === 'cellular' ? 0 : 1;
}

const deviceId = async (send: Send): Promise<string> =>
  (await send<{ identifier: string }>({}, 'Device.getId')).identifier;

export const device = (): Implementations['device'] => ({
  getDeviceId: via('Device.getId', async (_params, send) => ({ deviceId: await deviceId(send) })),
  getNetWorkInfo: via(NETWORK, async (_params, send) => ({ netWorkType: await netWorkType(send) })),

  getVendorInfo: via('Device.getInfo', async (_params, send) => {
    const { manufacturer, model } = await send<{ manufacturer: string; model: string }>();
    return {
      uaInfo: `${manufacturer} ${model}`,
      pixel: screenPixels(),
      netWorkType: await netWorkType(send),
      ...(findMethod('Device.getId') && { deviceId: await deviceId(send) }),
    };
  }),

  setOrientation: via('ScreenOrientation.lock', ({ orientation }, send) => {
    const side = sideOf(orientation);
    if (!side) return send({}, 'ScreenOrientation.unlock');
    return send({ orientation: REVERSED.includes(orientation) ? `${side}-secondary` : side });
  }),

  closeInputKeyboard: via('Keyboard.hide', (_params, send) =>
    send().catch((error: QuickError) => {
      // Android refuses when there is no keyboard to close.
      if (!error.msg?.includes('not currently focused')) throw error;
    }),
  ),

  // Android's vibrator throws on 0.
  vibrate: via('Haptics.vibrate', ({ duration }, send) => (duration ? send({ duration }) : undefined)),
});
