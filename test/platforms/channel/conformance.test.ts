import { expect } from 'chai';
import { serve } from '../../../platforms/channel/index.js';
import { implement } from '../../../src/catalog/index.js';
import { ANSWERS, conformance, CONTRACTS } from '../../support/conformance.js';
import { flush, setUp } from '../../support/helpers.js';
import { cleanUp, makeGuest, wire } from './link.js';

/** To the rest the host gives nothing, as one in another language may. */
const SERVED = { ...ANSWERS, 'ui.alert': { which: 0 }, 'util.share': { opened: true } };
const LACKING = ['runtime.getQuickVersion', 'page.openLocal'];

for (const structured of [false, true]) {
  conformance(`channel, over ${structured ? 'a structured transport' : 'JSON text'}`, {
    unsupported: LACKING,
    async attempt(api, params, isListener) {
      const table = {};
      const seen = [];
      for (const [name, { isLongCb }] of CONTRACTS.filter(([name]) => !LACKING.includes(name))) {
        const [module, method] = name.split('.');
        (table[module] ??= {})[method] = function (given) {
          seen.push(JSON.stringify(given));
          return isLongCb ? this.emit(SERVED[name] ?? {}) : SERVED[name];
        };
      }
      const { guestEnd, hostEnd } = wire({ structured });
      const host = implement(setUp().quick, 'h5', table);
      const stop = serve(host, hostEnd, { allow: ['*', 'util.upload'] });
      const { quick } = makeGuest(guestEnd);
      await quick.ready();

      const [module, method] = api.split('.');
      const outcome: any = { canIUse: quick.canIUse(api), firings: [] };
      try {
        const success = isListener ? (value) => outcome.firings.push(value) : undefined;
        outcome.result = await quick[module][method]({ ...params, ...(success && { success }) });
        await flush();
        await host[module][method](params);
      } catch (error) {
        outcome.error = error;
      }
      stop();
      cleanUp();
      // Both sides validate, and doing so twice must change nothing.
      expect(seen[0], "the host's parameters").to.equal(seen[1]);
      return outcome;
    },
  });
}
