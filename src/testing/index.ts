export { simulateContainer, simulateHost } from './hosts/index.js';
export { record, type RecordOptions } from './record.js';
export { replay, type ReplayOptions } from './replay.js';
export { spyOnDispatch } from './spy.js';
export { stubApi } from './stub.js';

export type { NativeHandler, SimulatedContainer, SimulatorOptions, WireMessage } from './hosts/index.js';
export type { HostMessage, HostName, HostOptions, HostResults, SimulatedHost } from './hosts/index.js';
export type { SpiedCall } from './spied-call.js';
export type { DispatchSpy } from './spy-types.js';
export type { Tape } from './tape.js';
