// The platform, and the file to start reading at. apis/ has a row for each API, and connection.ts carries their requests.
import type { CatalogApis } from '../../src/catalog/index.js';
import { checkOptions, rule, type Rules } from '../../src/core/helpers/index.js';
import type { Params, Platform, PlatformContext, Quick, QuickError } from '../../src/core/index.js';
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
export function installContainer(quick: Quick, connection: Connection, { report, warn }: PlatformContext): void {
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
      const { call } = context;
      const host: Host = {
        send: (data, options) => connection.send(context, { ...unreadableOf(params, call.params), ...data }, options),
        isIos: connection.system() === 'ios',
        quick,
        state,
      };
      const unkept = row.cannotKeep?.filter((key) => params[key] !== undefined);
      if (!unkept?.length) return row.run(params, host, context);

      const handedOver = row.handOver ? row.handOver(context) : context.fallback();
      return handedOver.catch((error?: QuickError) => {
        if (error?.kind !== 'unsupported') throw error;
        // A page with no fallback still gets the native view, which is better than none.
        warn?.(`${call.api}: the container ignores ${unkept.join(' and ')}. Add the h5 platform, which does not.`);
        return row.run(params, host, context);
      });
    },
  });
}

/** The values that the catalogue could not read, and so hides from a row. A team's container may know them. */
function unreadableOf(readable: Params, given: Params): Params {
  const rest = { ...given };
  for (const key of Object.keys(readable)) delete rest[key];
  return rest;
}
