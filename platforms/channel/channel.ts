import { catalog, implement, type CatalogApis, type Implementations } from '../../src/catalog/index.js';
import type { Platform, RunContext } from '../../src/core/index.js';
import { withAbsoluteUrls } from '../shared/absolute-urls.js';
import { isTimeLimit } from '../shared/time-limit.js';
import { Guest } from './guest.js';
import { withOwnObjectUrls } from './object-urls.js';
import { checkTransport, demand, type Transport } from './transport.js';
import { upload, UPLOAD, type OnProgress } from './upload.js';

export interface ChannelOptions {
  /** How long, in ms, calls wait for a host before the page carries on as h5. Default 5000; may be `Infinity`. */
  timeout?: number;
}

const contracts = catalog as Record<string, Record<string, { isLongCb?: boolean } | undefined> | undefined>;

/** Leaves every catalogue API to the environment's `runCode`. */
function wholeCatalog(): Implementations {
  const table: Record<string, Record<string, object>> = {};
  for (const module of Object.keys(catalog)) {
    const names: Record<string, object> = (table[module] = {});
    for (const name of Object.keys(contracts[module]!)) names[name] = {};
  }
  return table;
}

/** Holds a catalogue API to its contract, whatever the host's language: a listener gives nothing, a command `{}`. */
function shaped(api: string, result: unknown): unknown {
  const dot = api.indexOf('.');
  const contract = contracts[api.slice(0, dot)]?.[api.slice(dot + 1)];
  if (!contract) return result;
  return contract.isLongCb ? undefined : withOwnObjectUrls(api, result ?? {});
}

/**
 * Sends calls to the host at the other end of `transport`, which runs `serve` or speaks its wire format.
 * What the host does not serve goes to h5.
 *
 * @example createQuick({ platforms: [channel(windowTransport(parent, { origin: HOST })), h5()] })
 */
export function channel(transport: Transport, { timeout = 5000 }: ChannelOptions = {}): Platform<CatalogApis> {
  checkTransport(transport, 'channel');
  demand(
    isTimeLimit(timeout),
    'channel',
    `timeout must be a number of ms below 2^31, or Infinity, received ${String(timeout)}`,
  );

  return {
    install(quick, { report }) {
      const wasH5 = quick.os.h5;
      const onHosted = (hosted: boolean): void => {
        delete quick.os[hosted ? 'h5' : 'channel'];
        if (hosted || wasH5) quick.os[hosted ? 'channel' : 'h5'] = true;
      };
      const guest = new Guest(transport, { timeout, report, onHosted });
      const ready = (): Promise<void> => new Promise((resolve) => guest.whenKnown(resolve));

      function send(context: RunContext, params: unknown, onProgress?: OnProgress): Promise<unknown> {
        const { api, args, signal } = context.call;
        return new Promise((resolve) => {
          guest.whenKnown(() => {
            if (!guest.supports(api)) return resolve(context.fallback());
            const sent = [withAbsoluteUrls(api, params), ...args.slice(1)];
            // JSON would turn these into null, which a default parameter does not fill.
            while (sent.length && sent[sent.length - 1] === undefined) sent.pop();
            guest.calls.send(context, sent, (result) => resolve(shaped(api, result)), onProgress);
          }, signal);
        });
      }

      function runCode(this: RunContext): Promise<unknown> {
        const { api, params } = this.call;
        return api === UPLOAD ? upload(this, transport, send) : send(this, params);
      }

      quick.registerEnvironment({
        name: 'channel',
        detect: () => true,
        answers: 'return',
        runCode,
        supports: (api) => guest.supports(api),
        // With no host, the handshake is that of whichever environment is current then.
        config: (params) => ready().then(() => (quick.os.channel ? undefined : quick.config(params))),
        ready,
        dispose: () => guest.dispose(),
      });
      implement(quick, 'channel', wholeCatalog());
      guest.start();
    },
  };
}
