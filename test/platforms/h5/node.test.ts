import { expect } from 'chai';
import sinon from 'sinon';
import { h5 } from '../../../platforms/h5/index.js';
import { invoke } from '../../../src/index.js';
import { CASES, conformance } from '../../support/conformance.js';
import { rejection, setUp } from '../../support/helpers.js';

conformance('h5 in Node', {
  unsupported: Object.keys(CASES),
  async attempt(api, params) {
    const { quick } = setUp({ platforms: [h5()] });
    return { canIUse: quick.canIUse(api), error: await rejection(invoke(quick, api, [params])) };
  },
});

describe('h5 in Node', () => {
  it('says that there is no page', async () => {
    const { quick } = setUp({ platforms: [h5()] });
    expect((await rejection(quick.ui.toast('Saved'))).message).to.contain('h5 (but there is no page here)');
  });

  it('can be disposed of', () => {
    const { quick, reported } = setUp({ platforms: [h5({ locale: 'zh-CN' })] });
    quick.dispose();
    expect(reported).to.deep.equal([]);
  });

  it('refuses options that name no language', () => {
    for (const options of ['zh-CN', { locale: ['zh'] }]) {
      expect(() => h5(options))
        .to.throw("h5({ locale: 'zh-CN' })")
        .with.property('kind', 'invalid-definition');
    }
  });

  it('warns once of a misspelt option, and of no other', () => {
    const warn = sinon.stub(console, 'warn');
    for (const options of [undefined, null, { locale: null, barcodeDetector: false }, { local: 'zh-CN' }]) h5(options);
    expect(warn.args).to.deep.equal([['h5: "local" is ignored. Did you mean "locale"?']]);
  });
});
