export { BRIDGE_KINDS, BRIDGES, type BridgeKind } from './bridges.js';
export { simulateApp, type AppOptions } from './simulate-app.js';
export type { AppMessage, Handler, SimulatedApp } from './types.js';
