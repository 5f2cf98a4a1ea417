export { simulateContainer } from './container/index.js';
export { simulateHost } from './simulate-host.js';

export type { NativeHandler, SimulatedContainer, SimulatorOptions, WireMessage } from './container/index.js';
export type { HostMessage, HostName, HostOptions, HostResults, SimulatedHost } from './types.js';
