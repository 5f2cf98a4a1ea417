import { implement, type CatalogApis } from '../../src/catalog/index.js';
import { listApis, type Call, type Platform, type RunContext } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import type { BridgeAdapter, CommonAdapter } from './adapter.js';
import { implementationsOf, isInCatalog } from './contracts.js';
import { createFinder } from './finder.js';
import { readRows, type BridgeOptions } from './options.js';
import { send } from './send.js';

/** To some bridges a missing handler looks like a slow one, so the call goes on and its author gets a hint. */
function warnIfUnanswered(
  answer: Promise<unknown>,
  { api, signal }: Call,
  label: string,
  warn: (hint: string) => void,
): void {
  const hint = `${api}: ${label} has not answered in 5 s. It may be missing, or its row may need silent or timeout`;
  const timer = setTimeout(() => warn(hint), 5000);
  const stop = (): void => clearTimeout(timer);
  on(signal, 'abort', stop);
  answer.then(stop, stop);
}

/**
 * The environment `app`: the native handlers that a team's own app already has.
 *
 * @example
 * const app = bridge({ via: [dsBridge()], methods: { 'ui.toast': 'showToast' } });
 * const quick = createQuick({ platforms: [app, h5()] }).extendApi('pay', { namespace: 'charge', os: ['app'] });
 */
export function bridge(options: BridgeOptions): Platform<CatalogApis> {
  const rows = readRows(options);
  const { via, unwrap, detect, timeout = 5000 } = options;

  function handlerOf(api: string): string | null {
    const { name = api } = rows.get(api) ?? {};
    return name;
  }

  function has(adapter: BridgeAdapter | undefined, api: string): boolean {
    const handler = handlerOf(api);
    return !handler || (adapter?.has?.(handler) ?? true);
  }

  return {
    install(quick, { userAgent, report, warn }) {
      const isExpected = !!detect?.(userAgent);
      /** A listener of the catalogue replaces the one before it, as the button that it sets does. */
      const slots = new Map<string, RunContext>();
      const tried = new Set<string>();

      function isOurs(adapter: CommonAdapter): boolean {
        if (!adapter.isCommon) return true;
        // An older version of the app may have none of the handlers. Then no call waits, unless another bridge may serve.
        if (isExpected && !via.some((other) => other !== adapter && (other.watch || other.isPresent()))) return true;
        const apis = [...rows.keys(), ...listApis(quick).filter((api) => !isInCatalog(api))];
        return apis.some((api) => handlerOf(api) && has(adapter, api));
      }
      const finder = createFinder(quick, via, timeout, isOurs);
      const ready = (): unknown => finder.wait({ api: 'ready', os: 'app' });

      function run(context: RunContext, adapter: BridgeAdapter, label: string): Promise<unknown> {
        const { api, params, isListener } = context.call;
        if (!has(adapter, api)) return context.fallback();
        if (isListener && isInCatalog(api)) {
          const slot = api + String(params.which);
          slots.get(slot)?.end();
          slots.set(slot, context);
        }
        const method = { ...rows.get(api), name: handlerOf(api), unwrap, label };
        const answer = send(context, method, { adapter, patience: timeout, report });
        if (warn && !adapter.has && method.timeout === undefined && !tried.has(api))
          warnIfUnanswered(answer, context.call, label, warn);
        tried.add(api);
        return answer;
      }

      quick.registerEnvironment({
        name: 'app',
        detect: () => isExpected,
        answers: 'return',
        runCode() {
          const { api } = this.call;
          const label = `the handler "${handlerOf(api) ?? rows.get(api)!.callback}"`;
          const adapter = finder.find();
          if (adapter) return run(this, adapter, label);
          return finder.wait(this.call, ` for ${label}`).then((late) => run(this, late, label));
        },
        supports: (api) => has(finder.find(), api),
        whyUnavailable: (api) => `${finder.find()?.name} has no handler "${handlerOf(api)}"`,
        config: ready,
        ready,
        dispose: finder.dispose,
      });
      implement(quick, 'app', implementationsOf(rows.keys()));

      // A known host may have a bridge of the same kind, as DingTalk has WebViewJavascriptBridge.
      const isElsewhere = detect ?? quick.os.dd ?? quick.os.wx ?? quick.os.quick;
      if (isExpected || !isElsewhere) finder.watch();
    },
  };
}
