// The platform, and the file to start reading at. apis/ has a row for each API, and connection.ts carries their requests.
import type { CatalogApis } from '../../src/catalog/index.js';
import { checkOptions, rule, type Rules } from '../../src/core/helpers/index.js';
import type { Platform, PlatformContext, Quick } from '../../src/core/index.js';
import { implementRows } from '../shared/rows.js';
import { table } from './apis/index.js';
import type { Host } from './apis/rows.js';
import { createConnection, type Connection } from './connection.js';
import { shakeHands } from './handshake.js';
import type { Handlers } from './inbox.js';

export interface ContainerOptions {
  /**
   * Take the messages that the container sends by itself, by `handlerName`. One named `handleError`
   * gets the container's error reports in place of `quick.error`.
   */
  handlers?: Handlers;
}

const OPTIONS: Rules<ContainerOptions> = {
  handlers: rule.onlyWarns({ expected: 'an object of functions', test: (value) => typeof value === 'object' }),
};

/**
 * The environment `quick`: the Android and iOS containers of quickhybrid.
 *
 * @example
 * const quick = createQuick({ platforms: [container(), h5()] });
 * await quick.config();
 * const { deviceId } = await quick.device.getDeviceId();
 */
export function container(options: ContainerOptions = {}): Platform<CatalogApis> {
  // `container(isApp && { handlers })` may pass `false`, which counts as no options.
  checkOptions('container', Object(options), OPTIONS);
  const { handlers } = options;
  return {
    install: (quick, context) => installContainer(quick, createConnection(quick, context.report, handlers), context),
  };
}

/** Registers the environment `quick` and its rows, which both send through `connection`. */
export function installContainer(quick: Quick, connection: Connection, { report }: PlatformContext): void {
  quick.registerEnvironment({
    name: 'quick',
    supports: () => !!connection.system(),
    answers: 'return',
    // Serves a team's own native methods, which have no row.
    runCode(params) {
      return connection.send(this, params);
    },
    config: (params) => connection.holdRequests(shakeHands(quick, params, report)),
    dispose: connection.close,
  });

  const state: Host['state'] = {};
  implementRows(quick, 'quick', table, {
    whyUnavailable({ onlyOn }) {
      const system = connection.system();
      if (!system) return 'this page has no container';
      return onlyOn && onlyOn !== system ? `only the ${onlyOn} container has it` : undefined;
    },
    run(row, params, context) {
      const send: Host['send'] = (data, options) => connection.send(context, data, options);
      return row.run(params, { send, isIos: connection.system() === 'ios', quick, state }, context);
    },
  });
}
