import { expect } from 'chai';
import { implement } from '../../../src/catalog/index.js';
import { invoke } from '../../../src/core/index.js';
import { ANSWERS } from '../../support/conformance.js';
import { rejection } from '../../support/helpers.js';
import { cleanUp, openPage, startApp, withHints } from './support.js';

const UPLOAD = { url: 'https://a.example/up', file: '/cache/1.jpg' };

/** An API, its other parameters, and what a form adds. */
const CALLS: [string, object, object][] = [
  ['ui.pickDate', {}, { min: '2024-01-01' }],
  ['ui.pickTime', {}, { max: '18:00' }],
  ['ui.pickDateTime', {}, { min: '2024-01-01 09:00' }],
  ['ui.pickMonth', {}, { max: '2030-01' }],
  ['ui.popPicker', { data: ['A', 'B'] }, { value: ['B'] }],
  ['util.selectImage', {}, { maxSide: 800, quality: 50 }],
  ['util.cameraImage', {}, { maxSide: 800, quality: 50 }],
  ['util.upload', UPLOAD, { fileName: 'a.jpg' }],
  ['util.upload', UPLOAD, { withCredentials: true }],
];

describe('bridge: the keys of a form', () => {
  afterEach(cleanUp);

  function start(api, row) {
    const [settings, hints] = withHints();
    const { sent } = startApp('flutter', { run: () => ANSWERS[api] });
    const { quick } = openPage({ methods: { [api]: { name: 'run', ...row } } }, settings);
    return { quick, sent, hints, call: (params) => invoke(quick, api, [params]) };
  }

  for (const [api, others, added] of CALLS) {
    const [key] = Object.keys(added);

    it(`${api} gives ${key} to the handler, and warns once that it may ignore it`, async () => {
      const { call, sent, hints } = start(api, {});
      await call(others);
      expect(hints()).to.eql([]);
      for (const params of [added, added]) await call({ ...others, ...params });
      expect(sent[1][1]).to.deep.include(added);
      expect(hints()).to.have.length(1);
      expect(hints()[0]).to.include(`${api}: the handler "run" may ignore`).and.include(`'${key}'`);
    });

    it(`${api} goes to h5 with ${key}, and only then, where the row lacks it`, async () => {
      const { quick, call, sent, hints } = start(api, { lacks: Object.keys(added) });
      expect((await rejection(call({ ...others, ...added }))).kind).to.equal('unsupported');
      const [module, name] = api.split('.');
      implement(quick, 'h5', { [module]: { [name]: (params) => params } });
      expect(await call({ ...others, ...added })).to.deep.include(added);
      expect(await call(others)).to.eql(ANSWERS[api]);
      expect([sent.length, hints()]).to.eql([1, []]);
    });
  }

  it('says nothing where the row lacks none, or of a stored item that has such a name', async () => {
    const [settings, hints] = withHints();
    startApp('flutter', { run: () => ({ date: '2024-03-05' }) });
    const methods = { 'ui.pickDate': { name: 'run', lacks: [] }, 'storage.setItem': 'run', 't.run': 'run' };
    const { quick } = openPage({ methods }, settings);
    await Promise.all([quick.ui.pickDate({ min: '2024-01-01' }), quick.storage.setItem({ value: '1' })]);
    await quick.t.run({ max: 1 });
    expect(hints()).to.eql([]);
  });
});
