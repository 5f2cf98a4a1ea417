export { simulateContainer } from './simulate.js';
export type { NativeHandler, SimulatedContainer, SimulatorOptions, WireMessage } from './types.js';
