import { implement, type CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { device } from './device.js';
import { findMethod, findRuntime } from './native.js';
import { navigation } from './navigation.js';
import { lacking, rows } from './rows.js';
import { runtime } from './runtime.js';
import { listen, request } from './send.js';
import { takeTurns } from './turns.js';
import { ui } from './ui.js';
import { util } from './util.js';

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
export function capacitor(): Platform<CatalogApis> {
  return {
    install(quick) {
      quick.registerEnvironment({
        name: 'capacitor',
        detect: () => !!findRuntime(),
        supports: (api) => !!findMethod(api),
        whyUnavailable: lacking,
        answers: 'return',
        runCode(options = {}) {
          const method = findMethod(this.call.api)!;
          if (method.rtype !== 'callback' && method.name !== 'addListener') return request(method, options, this.call);
          this.api.isLongCb = true;
          return listen(method, options, this, this.emit);
        },
      });
      const viaScreen = rows(takeTurns());
      implement(quick, 'capacitor', {
        ui: ui(viaScreen),
        ...navigation(),
        device: device(),
        runtime: runtime(viaScreen),
        util: util(viaScreen),
      });
    },
  };
}
