import type { CatalogApis } from '../../src/catalog/index.js';
import { checkOptions, type Rules } from '../../src/core/helpers/index.js';
import type { Call, Platform } from '../../src/core/index.js';
import { implementRows } from '../shared/rows.js';
import { device } from './device.js';
import type { Facts, Host, InstanceState } from './host.js';
import { findMethod, findRuntime, isIos } from './native.js';
import { navigator, page } from './navigation.js';
import { runtime } from './runtime.js';
import { listen, request } from './send.js';
import { inTurn } from './turns.js';
import { ui } from './ui.js';
import { util } from './util.js';

export interface CapacitorOptions {
  /**
   * The `server.hostname` of the app's Capacitor config, if it has one. On Android the page cannot tell it from a
   * public server, and would hand other apps an address that they cannot open.
   */
  hostname?: string;
}

const OPTIONS: Rules<CapacitorOptions> = {
  hostname: {
    expected: 'a host name such as app.example.com',
    test: (value) => typeof value === 'string' && /^[^\s/]+$/.test(value),
  },
};

const noSuchMethod = (method: string): string => `this app has no plugin method ${method}`;

function whyUnavailable({ methods, androidOnly }: Facts): string | undefined {
  if (androidOnly && isIos()) return 'not on iOS';
  if (!methods.length) return findRuntime() ? undefined : 'the page is not in a Capacitor app';
  return methods.some(findMethod) ? undefined : noSuchMethod(methods.join(' or '));
}

/** The `send` that a row gets for one call. */
function senderFor({ methods, opensScreen }: Facts, call: Call): Host['send'] {
  return <Reply>(options: object = {}, method = methods.find(findMethod)!) => {
    const send = (): Promise<Reply> => request<Reply>(findMethod(method)!, options, call);
    return opensScreen ? inTurn(call, send) : send();
  };
}

/**
 * The environment `capacitor`. The catalogue goes to the official plugins that the app has, and the rest to h5.
 * A definition with no `runCode` calls the plugin that its module names.
 *
 * @example
 * const quick = createQuick({ platforms: [capacitor(), h5()] })
 *   .extendApi('haptics', { namespace: 'impact', os: ['capacitor'] });
 * await quick.ui.toast('Saved');
 * await quick.haptics.impact({ style: 'LIGHT' });
 */
export function capacitor(options?: CapacitorOptions): Platform<CatalogApis> {
  checkOptions('capacitor', options ?? {}, OPTIONS);
  const hostname = options?.hostname;

  return {
    install(quick) {
      quick.registerEnvironment({
        name: 'capacitor',
        detect: () => !!findRuntime(),
        supports: (api) => !!findMethod(api),
        whyUnavailable: noSuchMethod,
        answers: 'return',
        // For a team's own API, whose full name is that of a plugin's method. The catalogue's have rows, below.
        runCode(params = {}) {
          const method = findMethod(this.call.api)!;
          const isListener = method.rtype === 'callback' || method.name === 'addListener';
          if (!isListener) return request(method, params, this.call);
          // The plugin says that it answers many times, so the team's definition need not.
          this.api.isLongCb = true;
          return listen(method, params, this, this.emit);
        },
      });

      const state: InstanceState = { webPaths: new Map() };
      const table = { ui, page, navigator, device, runtime, util };
      implementRows<Host, Facts>(quick, 'capacitor', table, {
        whyUnavailable,
        run: (row, params, context) =>
          row.run(params, { send: senderFor(row, context.call), hostname, state }, context),
      });
    },
  };
}
