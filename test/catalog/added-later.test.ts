import { expect } from 'chai';
import { catalog, implement } from '../../src/catalog/index.js';
import { setUp } from '../support/helpers.js';
import { CASES } from '../support/conformance.js';

for (const api of ['page.replace', 'util.upload']) {
  const [module, name] = api.split('.');
  const params = CASES[api][0];

  describe(`an app's own ${api}, which is older than the built-in one`, () => {
    /** An instance in the environment `tv`, which falls back to h5. */
    function instance() {
      const { quick } = setUp();
      quick.registerEnvironment({ name: 'tv', detect: () => true });
      return quick;
    }
    const builtIn = (quick, os) => implement(quick, os, { [module]: { [name]: () => ({ by: os }) } });
    const own = (quick, namespace = name) =>
      quick.extendApi(module, { namespace, os: ['h5'], runCode: (given) => ({ by: 'app', given }) });

    for (const isFirst of [true, false]) {
      const when = isFirst ? 'before' : 'after';
      function both(addOwn, environments) {
        const quick = instance();
        if (isFirst) addOwn(quick);
        for (const os of environments) builtIn(quick, os);
        if (!isFirst) addOwn(quick);
        return quick;
      }

      for (const environments of [['h5'], ['tv'], ['tv', 'h5']]) {
        it(`runs, unchecked, when it is defined ${when} the platforms ${environments}`, async () => {
          expect(await both(own, environments)[module][name]({ a: 1 })).to.eql({ by: 'app', given: { a: 1 } });
        });
      }

      it(`may be a group that is defined ${when} the platforms`, async () => {
        const quick = both((quick) => own(quick, `${name}.image`), ['tv', 'h5']);
        expect((await quick[module][name].image()).by).to.equal('app');
      });
    }

    it('is no such thing if it is made from the contract, and then serves its own environment only', async () => {
      const quick = builtIn(instance(), 'tv');
      quick.extendApi(module, { ...catalog[module][name], os: ['h5'], runCode: () => ({ by: 'spread' }) });
      expect((await quick[module][name](params)).by).to.equal('tv');
      delete quick.os.tv;
      expect((await quick[module][name](params)).by).to.equal('spread');
    });
  });
}
