import type { ApiDefinition } from '../../src/core/index.js';
import { isListener } from '../shared/vendor/is-listener.js';

/** The SDK's functions that fire many times. A definition must say so before the driver, and their rows, have loaded. */
export const LISTENERS = [
  'enablePullDownRefresh',
  'onBeaconServiceChange',
  'onBeaconUpdate',
  'onBLECharacteristicValueChange',
  'onBLEConnectionStateChanged',
  'onBLEPeripheralCharacteristicReadRequest',
  'onBLEPeripheralCharacteristicWriteRequest',
  'onBLEPeripheralConnectionStateChanged',
  'onBluetoothAdapterStateChange',
  'onBluetoothDeviceFound',
  'onPlayAudioEnd',
  'onRecordEnd',
  'setNavigationIcon',
  'setNavigationLeft',
  'startLocating',
  'subscribe',
  'watchShake',
] as const;

/** A definition that calls the SDK's function of its name. */
export interface SdkDefinition extends ApiDefinition {
  /** Gives the whole SDK, of which the platform needs only the core. */
  loadFunctions?: () => Promise<unknown>;
}

export const definitionsOf = (names: readonly string[], loadFunctions: () => Promise<unknown>): SdkDefinition[] =>
  names.map((namespace) => ({
    namespace,
    os: ['dd'],
    isLongCb: isListener(namespace, LISTENERS),
    loadFunctions,
  }));
