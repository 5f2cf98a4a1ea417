import { expect } from 'chai';
import sinon from 'sinon';
import { channel, serve } from '../../../platforms/channel/index.js';
import { implement } from '../../../src/catalog/index.js';
import { createQuick, invoke } from '../../../src/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, makeGuest, wire } from './link.js';

describe('channel: the keys of forms, with a host that may not know them', () => {
  afterEach(() => (cleanUp(), sinon.restore()));

  /** Makes a call to a host that answers it with `value`. Gives the call, and the parameters that crossed. */
  async function callHost(api, params, value, { structured = false } = {}) {
    const { guestEnd } = wire({ structured });
    const { quick } = makeGuest(guestEnd);
    const { link } = guestEnd.sent[0];
    guestEnd.deliver({ quick: 'welcome', link, version: 1, apis: [api] });
    const [module, name] = api.split('.');
    const call = quick[module][name](params);
    await flush();
    const { id, args } = guestEnd.sent.at(-1);
    guestEnd.deliver({ quick: 'result', link, id, value });
    return { call, sent: args[0] };
  }

  for (const [api, params] of [
    ['ui.pickTime', { datetime: '10:00', min: '09:00', max: '18:00' }],
    ['ui.popPicker', { value: [1, 'b'] }],
    ['util.selectImage', { maxSide: 800, quality: 50 }],
    ['util.cameraImage', { maxSide: 800, quality: 50 }],
    ['util.upload', { url: 'http://localhost/', file: '/a', fileName: 'a.jpg', withCredentials: true }],
  ] as any) {
    it(`${api} sends ${Object.keys(params).join(', ')}`, async () => {
      const { call, sent } = await callHost(api, params, { resultData: '/a' });
      expect(sent).to.deep.include(params);
      expect(await call).to.eql({ resultData: '/a' });
    });
  }

  for (const [name, key, before, min, max, after] of [
    ['pickDate', 'date', '2024-02-29', '2024-03-01', '2024-10-01', '2024-10-02'],
    ['pickTime', 'time', '08:59', '09:00', '18:00', '18:01'],
    ['pickMonth', 'month', '2023-12', '2024-01', '2024-10', '2024-11'],
    ['pickDateTime', 'datetime', '2024-03-01 08:59', '2024-03-01 09:00', '2024-03-02 18:00', '2024-03-02 18:01'],
  ]) {
    const pick = async (picked) => (await callHost(`ui.${name}`, { min, max }, { [key]: picked })).call;

    it(`ui.${name} gives a result at either limit, and none beyond`, async () => {
      expect([await pick(min), await pick(max)]).to.eql([{ [key]: min }, { [key]: max }]);
      for (const [picked, words] of [
        [before, `before min ${min}`],
        [after, `after max ${max}`],
      ]) {
        const { kind, message, result } = await rejection(pick(picked));
        expect([kind, result]).to.eql(['invalid-result', { [key]: picked }]);
        expect(message).to.contain(`the host gave ${picked}, which is ${words}`);
      }
    });
  }

  it('does not misjudge a date that the host writes in another form', async () => {
    const { call } = await callHost('ui.pickDate', { max: '2024-10-01' }, { date: '2024-3-5' });
    expect(await call).to.eql({ date: '2024-3-5' });
  });

  it('sends a limit that it cannot read as it was given, and judges nothing by it', async () => {
    sinon.stub(console, 'warn');
    const { call, sent } = await callHost('ui.pickTime', { min: 'never' }, { time: '09:00' });
    expect([sent.min, await call]).to.eql(['never', { time: '09:00' }]);
  });

  describe('a warning', () => {
    const UPLOAD = { url: 'http://localhost/', file: '/a' };

    /** The warnings of two calls to a real host, whose `knows` is replaced on the way if `welcome` says so. */
    async function warningsOf(api, params, welcome) {
      const warn = sinon.stub(console, 'warn');
      const { guestEnd, hostEnd } = wire({ structured: true });
      const [module, name] = api.split('.');
      const host = implement(createQuick(), 'h5', { [module]: { [name]: () => ({}) } });
      const send = (message) => hostEnd.send(message.quick === 'welcome' ? { ...message, ...welcome } : message);
      const stop = serve(host, { ...hostEnd, send }, { allow: api });
      const quick = createQuick({ platforms: [channel(guestEnd)] });
      await Promise.all([invoke(quick, api, [params]), invoke(quick, api, [params])]);
      quick.dispose();
      stop();
      warn.restore();
      return warn.args.flat();
    }

    for (const [api, others, key, value] of [
      ['ui.pickDate', {}, 'min', '2024-01-01'],
      ['ui.pickTime', {}, 'max', '18:00'],
      ['ui.popPicker', {}, 'value', 0],
      ['util.selectImage', {}, 'maxSide', 800],
      ['util.cameraImage', {}, 'maxSide', 800],
      ['util.upload', UPLOAD, 'fileName', 'a.jpg'],
      ['util.upload', UPLOAD, 'withCredentials', true],
    ] as any) {
      it(`comes once for ${key} of ${api}, and only from a host that does not know it`, async () => {
        const params = { ...others, [key]: value };
        for (const knows of [undefined, ['other'], 7]) {
          expect(await warningsOf(api, params, { knows })).to.eql([
            `${api}: the host may ignore ${key}, as its welcome does not list that in knows`,
          ]);
        }
        expect(await warningsOf(api, params, {})).to.eql([]);
        expect(await warningsOf(api, others, { knows: undefined })).to.eql([]);
      });
    }

    it('does not come for the name of a Blob, which every host keeps', async () => {
      const params = { ...UPLOAD, file: new Blob(), fileName: 'a.jpg' };
      expect(await warningsOf('util.upload', params, { knows: undefined })).to.eql([]);
    });
  });

  it('sends a Blob as a File of the name fileName', async () => {
    const params = { url: 'http://localhost/', file: new Blob(['bytes'], { type: 'image/png' }), fileName: 'a.png' };
    const { file } = (await callHost('util.upload', params, {}, { structured: true })).sent;
    expect([file.name, file.type, await file.text()]).to.eql(['a.png', 'image/png', 'bytes']);
  });
});
