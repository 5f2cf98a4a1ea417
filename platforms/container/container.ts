import { implement, type CatalogApis } from '../../src/catalog/index.js';
import type { Platform, Quick } from '../../src/core/index.js';
import { implementations } from './apis.js';
import { createBridge, type Bridge } from './bridge.js';
import { shakeHands } from './handshake.js';
import type { Handlers } from './inbox.js';

export interface ContainerOptions {
  /**
   * Take the messages that the container sends by itself, by `handlerName`. One named `handleError`
   * gets the container's error reports in place of `quick.error`.
   */
  handlers?: Handlers;
}

/**
 * The environment `quick`: the Android and iOS containers of quickhybrid.
 *
 * @example
 * const quick = createQuick({ platforms: [container(), h5()] });
 * await quick.config();
 * const { deviceId } = await quick.device.getDeviceId();
 */
export function container({ handlers }: ContainerOptions = {}): Platform<CatalogApis> {
  return { install: (quick, { report }) => connect(quick, createBridge(quick, report, handlers), report) };
}

/** Makes a bridge the environment `quick` of an instance. */
export function connect(quick: Quick, bridge: Bridge, report: (error: unknown) => void): void {
  quick.registerEnvironment({
    name: 'quick',
    supports: () => !!bridge.system(),
    answers: 'return',
    runCode(params) {
      return bridge.send(this, params);
    },
    config: (params) => bridge.holdCalls(shakeHands(quick, params, report)),
    dispose: bridge.close,
  });
  implement(quick, 'quick', implementations(quick, bridge));
}
