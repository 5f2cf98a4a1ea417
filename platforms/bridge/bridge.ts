import type { CatalogApis } from '../../src/catalog/index.js';
import type { Platform, PlatformContext, Quick } from '../../src/core/index.js';
import { contractOf } from '../shared/contracts.js';
import { implementRows, type AnyRow, type Table } from '../shared/rows.js';
import { createHost, type Host } from './host.js';
import { readMethods, type BridgeOptions } from './options.js';

/** An instance has one environment `app`, so its `bridge()` platforms share one host. */
const hosts = /* @__PURE__ */ new WeakMap<Quick, Host>();

/** All rows are alike: what differs is in `methods`, and which `methods` count is known only at the call. */
const ROW: AnyRow<Host> = { run: (params, host, context) => host.send(params, context, 'needs-row') };

/** A row for each catalogue API among these. */
function tableOf(apis: Iterable<string>): Table<Host> {
  const table: Record<string, Record<string, AnyRow<Host>>> = {};
  for (const api of apis) {
    if (!contractOf(api)) continue;
    const [module, name] = api.split('.') as [string, string];
    table[module] = { ...table[module], [name]: ROW };
  }
  return table;
}

/** A row whose key is no API's name would never be used, and nothing would say so. */
function checkNames(apis: string[], { expectApis, warn }: PlatformContext): void {
  for (const api of apis) {
    if (api.includes('*')) warn?.(`bridge: "${api}" matches no API. A key of methods is a full name, and no pattern`);
    else expectApis?.('bridge', [api]);
  }
}

/**
 * The environment `app`: the native handlers that a team's own app already has. If an instance has several, such as
 * one for Android and one for iOS, the one whose bridge is present serves.
 *
 * @example
 * const app = bridge({ via: [dsBridge()], methods: { 'ui.toast': 'showToast' } });
 * const quick = createQuick({ platforms: [app, h5()] }).extendApi('pay', { namespace: 'charge', os: ['app'] });
 */
export function bridge(options: BridgeOptions): Platform<CatalogApis> {
  const methods = readMethods(options);
  const { via, unwrap, detect, timeout = 5000 } = options;

  return {
    install(quick, platformContext) {
      const host = hosts.get(quick) ?? createHost(quick, platformContext);
      hosts.set(quick, host);
      checkNames([...methods.keys()], platformContext);

      const isExpected = !!detect?.(platformContext.userAgent);
      // A known host may have a bridge of the same kind, as DingTalk has WebViewJavascriptBridge.
      const isInKnownHost = !!(quick.os.dd || quick.os.wx || quick.os.quick);
      const isRuledOut = detect ? !isExpected : isInKnownHost;
      const ready = (): Promise<void> => host.finder.wait({ api: 'ready', os: 'app' });

      quick.registerEnvironment({
        name: 'app',
        detect: () => isExpected,
        answers: 'return',
        runCode(params) {
          return host.send(params, this, 'has-default-row');
        },
        supports: (api) => !host.whyUnavailable(api, 'has-default-row'),
        whyUnavailable: (api) => host.whyUnavailable(api, 'has-default-row'),
        config: ready,
        ready,
        dispose: host.finder.dispose,
      });
      implementRows<Host>(quick, 'app', tableOf(methods.keys()), {
        whyUnavailable: (_row, api) => host.whyUnavailable(api, 'needs-row'),
        run: (row, params, context) => row.run(params, host, context),
      });
      host.finder.add({ via, methods, unwrap, timeout, isExpected, isRuledOut });
    },
  };
}
