export { channel, type ChannelOptions } from './channel.js';
export { nativeTransport } from './native.js';
export { portTransport } from './port.js';
export { reactNativeGuestTransport } from './react-native-guest.js';
export { reactNativeHostTransport } from './react-native-host.js';
export { serve, type ServeOptions } from './serve.js';
export { windowTransport } from './window.js';

export type { Transport } from './transport.js';
