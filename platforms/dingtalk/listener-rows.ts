// The facts of each DingTalk method that fires more than once, from the SDK's source and the vendor's docs.
import type { Fields } from '../shared/vendor/settings.js';

export interface ListenerRow {
  /**
   * What a second listener of the same place does.
   * - `replaces`: it ends the first, as the client has room for one;
   * - `shares`: both hear the same firings;
   * - `adds`: each hears its own, or the client refuses the second.
   */
  readonly second: 'replaces' | 'shares' | 'adds';
  /** The place, if several methods have the same. Default: the method. */
  readonly place?: string;
  /** The parameters that divide the place, such as the id of a scene. */
  readonly keys?: readonly string[];
  /** What a firing is, which tells it from an acknowledgement: a user's gesture, which takes time, or never empty. */
  readonly firing?: 'gesture' | 'data';
  /** For a button that can also be set so that no tap reaches the page: whether these parameters let one. */
  readonly firesWith?: (params: Fields) => boolean;
  /** Whether the message says `watch: true`. On iOS the firings then come apart from the reply. */
  readonly watch?: boolean;
  /** The message that stops it. It also gets the `keys`. */
  readonly stop?: { readonly method: string; readonly params?: Fields };
  /** On desktop the firings are this event, and a reply is only ever an acknowledgement. */
  readonly desktopEvent?: string;
}

export const LEFT = 'biz.navigation.setLeft';
export const RIGHT = 'biz.navigation.setRight';
export const MENU = 'biz.navigation.setMenu';
const ICON = 'biz.navigation.setIcon';

/** A button as DingTalk shows it by itself. */
export const PLAIN_BUTTON = { show: true, control: false, showIcon: true, text: '' };

const gesture = { second: 'replaces', firing: 'gesture', watch: true } as const;
const notice = { second: 'shares', firing: 'data' } as const;

/** By the method's long name. */
export const LISTENER_ROWS = new Map<string, ListenerRow>(
  Object.entries({
    [LEFT]: {
      ...gesture,
      firesWith: ({ control }) => !!control,
      stop: { method: LEFT, params: PLAIN_BUTTON },
      desktopEvent: 'leftBtnClick',
    },
    [RIGHT]: { ...gesture, stop: { method: RIGHT, params: PLAIN_BUTTON } },
    [MENU]: { ...gesture, place: RIGHT, stop: { method: RIGHT, params: PLAIN_BUTTON } },
    [ICON]: {
      ...gesture,
      firesWith: ({ showIcon }) => showIcon !== false,
      stop: { method: ICON, params: { showIcon: false } },
    },
    'ui.pullToRefresh.enable': { ...gesture, stop: { method: 'ui.pullToRefresh.disable' } },
    'device.accelerometer.watchShake': { ...gesture, stop: { method: 'device.accelerometer.clearShake' } },
    'device.geolocation.start': {
      second: 'adds',
      keys: ['sceneId'],
      firing: 'data',
      stop: { method: 'device.geolocation.stop' },
    },
    'biz.pbp.startMatchRuleFromPartner': {
      second: 'adds',
      keys: ['bizInstId'],
      firing: 'data',
      stop: { method: 'biz.pbp.stopMatchRuleFromPartner' },
    },
    'biz.realm.subscribe': { ...notice, keys: ['channel'], stop: { method: 'biz.realm.unsubscribe' } },
    // The SDK has no way to stop any of the rest.
    'biz.notify.subscribe': { second: 'adds', firing: 'data' },
    // `dingtalkApis` gives its first reply as the result. A definition with `isLongCb` hears the whole stream.
    'biz.i18n.translate': { second: 'adds', firing: 'data' },
    'device.audio.onPlayEnd': { second: 'shares' },
    'device.audio.onRecordEnd': { second: 'shares' },
    'biz.realm.onBLEPeripheralCharacteristicReadRequest': notice,
    'biz.realm.onBLEPeripheralCharacteristicWriteRequest': notice,
    'biz.realm.onBLEPeripheralConnectionStateChanged': notice,
  } satisfies Record<string, ListenerRow>),
);

/** For a method that only the app's definition calls a listener. */
export const UNKNOWN_LISTENER: ListenerRow = { second: 'replaces', watch: true };

/** Listeners that send the client nothing: the SDK's function, and the event that it waits for. */
export const EVENTS = new Map(
  Object.entries({
    onBeaconServiceChange: 'bizEvent.beaconServiceChange',
    onBeaconUpdate: 'bizEvent.beaconUpdate',
    onBLECharacteristicValueChange: 'bizEvent.BLECharacteristicValueChange',
    onBLEConnectionStateChanged: 'bizEvent.BLEConnectionStateChanged',
    onBluetoothAdapterStateChange: 'bizEvent.bluetoothAdapterStateChange',
    onBluetoothDeviceFound: 'bizEvent.bluetoothDeviceFound',
  }),
);
