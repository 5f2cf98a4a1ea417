import { expect } from 'chai';
import { implement } from '../../../src/catalog/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { configured, leaveContainer, SYSTEMS } from './support.js';

describe('container: from page to page', () => {
  afterEach(leaveContainer);

  it('page.replace on Android opens the new page, and then closes this one', async () => {
    const { quick, sent, reported } = await configured('android');
    expect(await quick.page.replace('./done.html#top', { id: 'a b' })).to.deep.equal({});
    await flush();
    expect(sent.map(({ api }) => api)).to.deep.equal(['page.open', 'page.close']);
    expect(sent[0].data).to.deep.equal({ pageUrl: 'https://app.test/app/done.html?id=a%20b#top' });
    expect([sent[1].data.resultData, reported]).to.deep.equal([undefined, []]);
  });

  it('page.replace on Android closes this page also with data that only an address can carry', async () => {
    const { quick, sent } = await configured('android');
    await quick.page.replace('https://h.test/a.html', { total: NaN });
    expect(sent.map(({ data }) => data)).to.deep.equal([{ pageUrl: 'https://h.test/a.html?total=NaN' }, {}]);
  });

  it('page.replace on Android stays on the page when the new one cannot be opened', async () => {
    const { quick, sent } = await configured('android');
    expect((await rejection(quick.page.replace('a.html', { text: 'x'.repeat(11000) }))).kind).to.equal('too-large');
    expect(sent).to.deep.equal([]);
  });

  it("page.replace on iOS is the browser's", async () => {
    const { quick, sent } = await configured('ios');
    const replaced = [];
    implement(quick, 'h5', { page: { replace: ({ pageUrl }) => void replaced.push(pageUrl) } });
    await quick.page.replace('a.html');
    expect([replaced, sent]).to.deep.equal([['a.html'], []]);
  });

  for (const os of SYSTEMS) {
    it(`what page.close is given reaches the opener on ${os} unchanged`, async () => {
      const { quick, sent } = await configured(os, { 'page.open': () => sent[0].data });
      for (const resultData of ['a%20b', '%22', '%5C', '100%', '%%41', '%25', '%E4%B8%AD 中', '%ff', { a: '%22' }]) {
        sent.length = 0;
        await quick.page.close({ resultData });
        expect((await quick.page.open('x.html')).resultData).to.deep.equal(resultData);
      }
    });

    it(`page.close on ${os} sends text with no escape in it as it is`, async () => {
      const { quick, sent } = await configured(os);
      await quick.page.close('50% off, 100%');
      expect(sent[0].data.resultData).to.equal('50% off, 100%');
    });

    it(`passes on the accuracy that a container on ${os} adds to a position`, async () => {
      const position = { longitude: 116.4, latitude: 39.9, accuracy: 30 };
      const { quick } = await configured(os, { 'runtime.getGeolocation': () => position });
      expect(await quick.runtime.getGeolocation()).to.deep.equal(position);
    });
  }

  it('passes on the previews that a container adds to its images', async () => {
    const chosen = { resultData: ['/sdcard/1.jpg'], previews: ['data:image/png;base64,AA'] };
    const { quick } = await configured('android', { 'util.selectImage': () => chosen });
    expect(await quick.util.selectImage()).to.deep.equal(chosen);
  });
});
