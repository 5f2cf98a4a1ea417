import type { NetWorkType } from '../../src/catalog/index.js';
import type { QuickError } from '../../src/core/index.js';
import { screenPixels, sideOf } from '../shared/screen.js';
import type { Host, PluginRows } from './host.js';
import { findMethod } from './native.js';

/** Android's numbers for reverse landscape and reverse portrait. */
const REVERSED = [8, 9];

const GET_ID = 'Device.getId';
const GET_STATUS = 'Network.getStatus';

/** A connection of another kind, such as a cable, counts as Wi-Fi. */
async function netWorkType({ send }: Host): Promise<NetWorkType> {
  const { connected, connectionType } = findMethod(GET_STATUS)
    ? await send<{ connected: boolean; connectionType: string }>({}, GET_STATUS)
    : { connected: navigator.onLine, connectionType: 'unknown' };
  if (!connected) return -1;
  return connectionType === 'cellular' ? 0 : 1;
}

async function deviceId({ send }: Host): Promise<string> {
  const { identifier } = await send<{ identifier: string }>({}, GET_ID);
  return identifier;
}

export const device: PluginRows<'device'> = {
  getDeviceId: {
    methods: [GET_ID],
    run: async (_params, host) => ({ deviceId: await deviceId(host) }),
  },

  getNetWorkInfo: {
    methods: [GET_STATUS],
    run: async (_params, host) => ({ netWorkType: await netWorkType(host) }),
  },

  getVendorInfo: {
    methods: ['Device.getInfo'],
    async run(_params, host) {
      const { manufacturer, model } = await host.send<{ manufacturer: string; model: string }>();
      return {
        uaInfo: `${manufacturer} ${model}`,
        pixel: screenPixels(),
        netWorkType: await netWorkType(host),
        ...(findMethod(GET_ID) && { deviceId: await deviceId(host) }),
      };
    },
  },

  setOrientation: {
    methods: ['ScreenOrientation.lock'],
    run({ orientation }, { send }) {
      const side = sideOf(orientation);
      if (!side) return send({}, 'ScreenOrientation.unlock');
      return send({ orientation: REVERSED.includes(orientation) ? `${side}-secondary` : side });
    },
  },

  closeInputKeyboard: {
    methods: ['Keyboard.hide'],
    run: (_params, { send }) =>
      send().catch((error: QuickError) => {
        // Android refuses when there is no keyboard to close.
        if (!error.msg?.includes('not currently focused')) throw error;
      }),
  },

  vibrate: {
    methods: ['Haptics.vibrate'],
    // Android's vibrator throws on 0.
    run: ({ duration }, { send }) => (duration ? send({ duration }) : undefined),
  },
};
