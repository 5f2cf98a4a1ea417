export { channel, type ChannelOptions } from './guest/channel.js';
export { nativeTransport } from './transports/native.js';
export { portTransport } from './transports/port.js';
export { reactNativeGuestTransport } from './transports/react-native-guest.js';
export { reactNativeHostTransport } from './transports/react-native-host.js';
export { serve, type ServeOptions } from './host/serve.js';
export { windowTransport } from './transports/window.js';

export type { Transport } from './transport.js';
