import { expect } from 'chai';
import { computed, reactive, ref, shallowRef, toRef } from 'vue';
import { withQuery } from '../../src/catalog/index.js';
import { QuickError } from '../../src/index.js';
import { configured, leaveContainer, SYSTEMS } from '../platforms/container/support.js';
import { CASES, CONTRACTS } from '../support/conformance.js';
import { rejection } from '../support/helpers.js';
import { received, refusal } from './support.js';

function takes(rows) {
  for (const [what, api, args, expected] of rows) {
    it(`${api} takes ${what}`, async () => expect(await received(api, ...args)).to.deep.include(expected));
  }
}

describe('the catalogue takes what the containers take', () => {
  takes([
    ['long', 'ui.toast', [{ duration: 'long' }], { duration: 'long' }],
    ['short in any case', 'ui.toast', [{ duration: 'SHORT' }], { duration: 'short' }],
    ['a fraction as text', 'ui.toast', [{ duration: '1500.4' }], { duration: 1500 }],
    ['no limit', 'ui.prompt', [{ maxLength: 0 }], { maxLength: 0 }],
    ['numbers below their least', 'ui.prompt', [{ maxLength: -1, lines: 0 }], { maxLength: 0, lines: 1 }],
    ['an array', 'page.openLocal', ['A', [{ a: 1 }]], { data: [{ a: 1 }] }],
    ['JSON text', 'page.openLocal', ['A', ' {"id":9007199254740993}'], { data: '{"id":9007199254740993}' }],
    ['a NaN', 'page.openLocal', ['A', { a: NaN }], { data: { a: null } }],
    ['URLSearchParams', 'page.open', ['a.html', new URLSearchParams('a=1')], { data: { a: '1' } }],
    ['an object', 'runtime.launchApp', [{ data: { a: 1 } }], { data: '{"a":1}' }],
    ['a computed width', 'util.cameraImage', [{ width: 375 * 2.5 }], { width: 938 }],
    ['an empty label', 'ui.showWaiting', [''], { message: '' }],
    ['empty children', 'ui.popPicker', [[{ text: 'A', children: '' }]], { data: [{ text: 'A', value: 'A' }] }],
    ["another app's odd address", 'runtime.openUrl', ['maps://go to:home'], { url: 'maps://go to:home' }],
    ['an image as data', 'navigator.setRightBtn', [{ imageUrl: 'data:,a' }], { imageUrl: 'data:,a' }],
  ]);

  it("takes '' for each optional parameter that is not text, as if it were absent", async () => {
    let count = 0;
    for (const [api, { schema }] of CONTRACTS) {
      for (const [name, field] of Object.entries<any>(schema.shape ?? {})) {
        const absent = field.safeParse(undefined);
        const isText = field.safeParse('any text').data === 'any text';
        if (!absent.success || isText) continue;
        expect((await received(api, { ...CASES[api][0], [name]: '' }))[name], `${api} ${name}`).to.eql(absent.data);
        count++;
      }
    }
    expect(count).to.be.above(50);
  });

  for (const [api, args, words] of [
    ['ui.toast', [{ duration: 'medium' }], 'duration must be a whole number'],
    ['page.openLocal', ['A', '{a:1}'], 'data must be an object, an array, or the JSON text of one'],
    ['page.openLocal', ['A', 'a=1'], 'data must be an object, an array, or the JSON text of one'],
    ['page.close', [{ popPageNumber: 0 }], 'popPageNumber must be a whole number from 1'],
    ['util.upload', ['/photos'], 'file is required'],
    ['util.upload', ['/photos', ['a']], 'file must be a Blob'],
    ['util.upload', [{ url: '/photos', file: 'a', fields: { b: new Blob() } }], 'fields is not valid: b must be text'],
    ['util.upload', [{ url: '/photos', file: 'a', onProgress: 1 }], 'onProgress must be a function'],
  ] as any) {
    it(`${api} refuses: ${words}`, async () => expect(await refusal(api, ...args)).to.contain(words));
  }

  it('util.upload gives platforms the file itself, and text for the rest', async () => {
    const file = new Blob(['a']);
    const headers = new Headers({ authorization: 'token' });
    const params = await received('util.upload', { url: '/a', file, name: '', fields: { a: 1, b: null }, headers });
    expect(params).to.eql({ url: '/a', file, name: 'file', fields: { a: '1' }, headers: { authorization: 'token' } });
    expect(params.file).to.equal(file);
  });

  for (const url of ['//[', 'http://', 'https://a b/', 'http://localhost:port/']) {
    it(`refuses ${url} wherever an address is wanted`, async () => {
      for (const [api, params] of [
        ['page.open', { pageUrl: url }],
        ['page.replace', { pageUrl: url }],
        ['runtime.openUrl', { url }],
        ['util.openFile', { path: url }],
        ['util.upload', { url, file: 'a' }],
        ['util.share', { url }],
        ['util.share', { imageUrl: url }],
        ['util.previewImage', { urls: [url] }],
        ['ui.popWindow', { iconItems: [url] }],
        ['navigator.setLeftBtn', { imageUrl: url }],
        ['navigator.setRightBtn', { imageUrl: url }],
        ['navigator.setRightMenu', { iconItems: [url] }],
      ]) {
        expect(await refusal(api, params)).to.contain('must be a URL');
      }
    });
  }
});

describe('the catalogue takes what pages hand on', () => {
  const date = new Date(0);
  takes([
    ['an Error', 'ui.toast', [new TypeError('No network')], { message: 'No network' }],
    ['a DOMException', 'ui.alert', [new DOMException('Stopped', 'AbortError')], { message: 'Stopped' }],
    ['a QuickError', 'ui.toast', [new QuickError('host', 'Busy')], { message: new QuickError('host', 'Busy').message }],
    ['an Error as its message', 'ui.confirm', [{ message: new Error('Failed') }], { message: 'Failed' }],
    ['an Error', 'ui.showDebugDialog', [new RangeError('Too far')], { debugInfo: 'RangeError: Too far' }],
    ['text before an event', 'ui.alert', ['Hello', new Event('click')], { message: 'Hello', title: '' }],
    ['a NaN', 'page.close', [{ resultData: { total: NaN, add() {} } }], { resultData: { total: null } }],
    ['a Date, which some hosts carry', 'page.close', [{ resultData: { date } }], { resultData: { date } }],

    ['a ref', 'ui.toast', [ref('Saved')], { message: 'Saved' }],
    ['a computed ref', 'ui.alert', ['Hello', computed(() => 'Title')], { title: 'Title' }],
    ['a ref of options', 'ui.toast', [shallowRef({ message: 'Saved' })], { message: 'Saved' }],
    ['a ref in its options', 'ui.confirm', [{ cancelable: toRef(reactive({ on: false }), 'on') }], { cancelable: 0 }],
    ['an empty ref', 'device.vibrate', [{ duration: ref() }], { duration: 500 }],
    ['refs in a list', 'ui.actionSheet', [[ref('One'), 'Two']], { items: ['One', 'Two'] }],
    ['a ref deep in its data', 'page.close', [{ resultData: { ids: [ref(1)] } }], { resultData: { ids: [1] } }],
  ]);

  it('stores the value of a ref, and none of its insides', async () => {
    expect(await received('storage.setItem', ref({ a: 1 }))).to.eql({ a: '1' });
    expect(await received('storage.setItem', ref('a'), ref({ b: 1 }))).to.eql({ a: '{"b":1}' });
    expect(await received('storage.setItem', { a: ref('text'), b: [ref(1)] })).to.eql({ a: 'text', b: '[1]' });
  });

  it('puts the value of a ref in a query', () => {
    expect(withQuery('a.html', { id: ref(7), tags: ref(['a', 'b']), none: ref() })).to.equal('a.html?id=7&tags=a%2Cb');
  });

  it('takes no event for an argument, nor what follows one', async () => {
    expect(await received('page.close', new Event('click'), 'backdropClick')).to.eql({});
  });

  it('never goes to the message of an Error', async () => {
    expect(await refusal('page.open', new Error('a.html'))).to.contain('pageUrl must be text');
  });

  it('ignores a plain argument where an API has no parameters, and passes unknown keys on', async () => {
    expect(await received('page.reload', 'done')).to.eql({});
    expect(await received('util.scan', { types: ['qr'] })).to.eql({ types: ['qr'] });
  });
});

for (const os of SYSTEMS) {
  describe(`the catalogue in the simulated ${os} container`, () => {
    afterEach(leaveContainer);

    it('closes the spinner after any result', async () => {
      const { quick, sent } = await configured(os);
      const reply: any = { status: 200, data: ['中'.repeat(5000)] };
      reply.request = { reply };
      const results = ['text', [1], 0, null, new Response(), new Error('Failed'), reply];
      results.push({ html: '中'.repeat(5000), total: NaN, refetch() {}, error: new Error('Failed') });
      results.push({ ...Array(30).fill('中'.repeat(40)) });
      for (const result of results) await Promise.resolve(result).then(quick.ui.closeWaiting);
      expect(sent.map(({ api }) => api)).to.eql(results.map(() => 'ui.closeWaiting'));
    });

    it("still heeds closeWaiting's callbacks and signal", async () => {
      const { quick } = await configured(os);
      expect(await new Promise((success) => quick.ui.closeWaiting({ success }))).to.eql({});
      expect((await rejection(quick.ui.closeWaiting({ signal: AbortSignal.abort() }))).kind).to.equal('aborted');
    });

    it('sends a long toast, and a result that holds NaN', async () => {
      const { quick, sent } = await configured(os);
      await quick.ui.toast({ message: 'Hi', duration: 'long' });
      await quick.page.close({ resultData: { total: NaN } });
      expect(sent[0].data.duration).to.equal('long');
      expect(sent[1].data.resultData).to.equal('{"total":null}');
    });

    it("sends openLocal's data in a form that this system reads", async () => {
      const { quick, sent } = await configured(os);
      const given = [[{ a: 1 }, { b: 2 }], '{"a":1,"b":2}'];
      for (const data of given) await quick.page.openLocal('Settings', data);
      expect(sent.map(({ data }) => data.data)).to.eql(os === 'ios' ? given.map(() => ({ a: 1, b: 2 })) : given);
    });

    it('refuses an address that cannot be parsed', async () => {
      const { quick } = await configured(os);
      expect((await rejection(quick.page.open('//['))).kind).to.equal('invalid-params');
    });
  });
}
