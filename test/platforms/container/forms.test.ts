import { expect } from 'chai';
import sinon from 'sinon';
import { catalog } from '../../../src/catalog/index.js';
import { invoke } from '../../../src/index.js';
import { instance, leaveContainer, simulate } from './support.js';

/** For each API that a container has, parameters that its native view would ignore. */
const UNKEPT = {
  'ui.pickDate': [{ min: '2024-03-05' }, { max: '2024-03-05' }],
  'ui.pickTime': [{ min: '09:00' }, { max: '18:00' }],
  'ui.pickDateTime': [{ min: '2024-03-05 09:00' }, { max: '2024-03-05 18:00' }],
  'ui.pickMonth': [{ min: '2024-03' }, { max: '2024-03' }],
  'util.selectImage': [{ maxSide: 1600 }],
  'util.cameraImage': [{ maxSide: 1600 }],
};

async function onAndroid({ hasFallback }) {
  const warn = sinon.stub(console, 'warn');
  const { sent } = simulate('android');
  const { quick } = instance({ logging: { level: 'warn' } });
  for (const api of hasFallback ? Object.keys(UNKEPT) : []) {
    const [module, name] = api.split('.');
    quick.extendApi(module, { ...catalog[module][name], os: ['h5'], runCode: (params) => ({ inPage: params }) });
  }
  await quick.config();
  sent.length = 0;
  return { quick, sent, warnings: () => warn.args.map(String) };
}

describe('container: the limits of a form', () => {
  afterEach(leaveContainer);

  for (const [api, cases] of Object.entries(UNKEPT)) {
    it(`hands ${api} to the fallback only if it has one`, async () => {
      const { quick, sent, warnings } = await onAndroid({ hasFallback: true });
      for (const params of cases) expect((await invoke(quick, api, [params])).inPage).to.include(params);
      expect(sent).to.eql([]);
      await invoke(quick, api);
      expect([sent.map((request) => request.api), warnings()]).to.eql([[api], []]);
    });

    it(`opens the native ${api}, and warns, in a page that has no fallback`, async () => {
      const { quick, sent, warnings } = await onAndroid({ hasFallback: false });
      await invoke(quick, api, [cases[0]]);
      expect(sent.map((request) => request.api)).to.eql([api]);
      expect(warnings().join()).to.include(`${api}: the container ignores ${Object.keys(cases[0])}`);
    });
  }

  it('sends a limit that it cannot read to the container, as it did before there were limits', async () => {
    const { quick, sent, warnings } = await onAndroid({ hasFallback: true });
    await quick.ui.pickDate({ min: 'today' });
    await quick.util.selectImage({ maxSide: 'large' });
    expect([sent[0].data.min, sent[1].data.maxSide, warnings().length]).to.eql(['today', 'large', 2]);
  });

  it("sends a limit to a team's container that is said to keep it", async () => {
    const { quick, sent } = await onAndroid({ hasFallback: true });
    quick.extendApi('ui', { ...catalog.ui.pickDate, os: ['quick'] });
    await quick.ui.pickDate({ max: '2024-03-05' });
    expect(sent[0].data.max).to.equal('2024-03-05');
  });
});
