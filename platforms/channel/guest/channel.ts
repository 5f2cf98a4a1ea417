import type { CatalogApis } from '../../../src/catalog/index.js';
import { checkOptions, rule, type Rules } from '../../../src/core/helpers/index.js';
import type { Params, Platform, RunContext } from '../../../src/core/index.js';
import { withAbsoluteUrls } from '../../shared/absolute-urls.js';
import { contractBehind, contractOf, withoutUnreadable } from '../../shared/contracts.js';
import { implementRows, type Table } from '../../shared/rows.js';
import { checkTransport, type Transport } from '../transport.js';
import { Guest } from './guest.js';
import { createTable, type Host } from './rows.js';

export interface ChannelOptions {
  /** How long, in ms, calls wait for a host before the page carries on as h5. Default 5000; may be `Infinity`. */
  timeout?: number;
}

const OPTIONS: Rules<ChannelOptions> = { timeout: rule.timeLimit };

const NOT_SERVED = 'no host serves it';

/** The way to the host for one call of the catalogue. */
function hostFor(guest: Guest, transport: Transport, context: RunContext): Host {
  const { api, params: given } = context.call;
  return {
    carriesFiles: !!transport.structured,
    warnIfUnknown(...keys) {
      for (const key of keys) {
        if (!given?.[key] || guest.hostKnows(key)) continue;
        context.call.warn?.(`${api}: the host may ignore ${key}, as its welcome does not list that in knows`);
      }
    },
    send: ({ params = given, onProgress, readResult = (result: unknown) => result } = {}) =>
      guest.call(context, withAbsoluteUrls(api, params), {
        onProgress,
        // Whatever a host in another language answers, a listener's registration gives nothing and a command `{}`.
        readResult: (result) => (contractOf(api)!.isLongCb ? undefined : readResult(result ?? {})),
      }),
  };
}

/**
 * Sends calls to the host at the other end of `transport`, which runs `serve` or speaks its wire format.
 * What the host does not serve goes to h5.
 *
 * @example createQuick({ platforms: [channel(windowTransport(parent, { origin: HOST })), h5()] })
 */
export function channel(transport: Transport, options: ChannelOptions = {}): Platform<CatalogApis> {
  checkTransport(transport, 'channel');
  checkOptions('channel', Object(options), OPTIONS);
  const { timeout = 5000 } = options;

  return {
    install(quick, { report }) {
      const wasH5 = quick.os.h5;
      function onHosted(isHosted: boolean): void {
        if (isHosted) {
          delete quick.os.h5;
          quick.os.channel = true;
        } else {
          delete quick.os.channel;
          if (wasH5) quick.os.h5 = true;
        }
      }
      const guest = new Guest(transport, { timeout, report, onHosted });
      const ready = (): Promise<void> => new Promise((resolve) => guest.whenKnown(resolve));
      const table = createTable();

      /** Serves a team's definitions. One that takes the place of a catalogue API still goes through its row. */
      function runCode(this: RunContext, params: Params): unknown {
        const { api } = this.call;
        if (!contractBehind(api, this.api)) return guest.call(this, this.call.params);
        const row = table[this.api.moduleName]![this.api.namespace]!;
        return row.run(params && withoutUnreadable(api, params), hostFor(guest, transport, this), this);
      }

      quick.registerEnvironment({
        name: 'channel',
        detect: () => true,
        answers: 'return',
        runCode,
        supports: (api) => guest.supports(api),
        whyUnavailable: () => NOT_SERVED,
        // With no host, the handshake is that of whichever environment is current then.
        config: (params) => ready().then(() => (quick.os.channel ? undefined : quick.config(params))),
        ready,
        dispose: () => guest.dispose(),
      });
      implementRows<Host>(quick, 'channel', table as Table<Host>, {
        whyUnavailable: (_row, api) => (guest.supports(api) ? undefined : NOT_SERVED),
        run: (row, params, context) => row.run(params, hostFor(guest, transport, context), context),
      });
      guest.start();
    },
  };
}
