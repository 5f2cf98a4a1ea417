import { expect } from 'chai';
import sinon from 'sinon';
import { catalog, implement, withQuery } from '../../src/catalog/index.js';
import { createQuick, invoke } from '../../src/index.js';
import { rejection } from '../support/helpers.js';
import { received, refusal } from './support.js';

describe("a refused parameter has the issue of zod's own check", () => {
  const WHOLE = 'must be a whole number from';
  for (const [api, params, code, words] of [
    ['ui.pickDate', { beginYear: 0 }, 'too_small', `beginYear ${WHOLE} 1 to 9999, received 0`],
    ['ui.pickDate', { endYear: '10000' }, 'too_big', `endYear ${WHOLE} 1 to 9999, received "10000"`],
    ['ui.pickDate', { endYear: 1e20 }, 'too_big', `endYear ${WHOLE} 1 to 9999, received ${1e20}`],
    ['ui.pickDate', { endYear: 2024.5 }, 'invalid_type', `endYear ${WHOLE} 1 to 9999, received 2024.5`],
    ['ui.toast', { duration: -1 }, 'too_small', `duration ${WHOLE} 0 to 2147483647, received -1`],
    ['ui.toast', { duration: 'soon' }, 'invalid_union', `duration ${WHOLE} 0 to 2147483647, received "soon"`],
    ['ui.toast', { message: {} }, 'invalid_type', 'message must be text, received an object'],
    ['ui.confirm', { buttonLabels: [] }, 'too_small', 'buttonLabels must hold at least one label, received an array'],
    ['ui.confirm', { buttonLabels() {} }, 'invalid_type', 'buttonLabels must be an array, received a function'],
    ['util.previewImage', { urls: { length: 0 } }, 'invalid_type', 'h5: urls must be text, received an object'],
    ['util.previewImage', { urls: 'http://[' }, 'custom', 'h5: urls must be a URL, received "http://["'],
    ['ui.confirm', { cancelable: 2 }, 'invalid_value', 'cancelable must be true, false, 1 or 0, received 2'],
    ['ui.actionSheet', { items: 'a' }, 'invalid_type', 'items must be an array, received "a"'],
    ['ui.actionSheet', { items: [1, {}, {}] }, 'invalid_type', 'item 1 must be text, received an array'],
    ['ui.popPicker', { data: [[]] }, 'invalid_type', 'data is not valid: item 0 must be an object, received an array'],
    ['page.open', {}, 'invalid_type', 'pageUrl is required, received undefined'],
    ['page.openLocal', { className: 'A', data: NaN }, 'invalid_union', 'the JSON text of one, received NaN'],
    ['page.open', { pageUrl: 'a', data: 5 }, 'invalid_type', 'data must be an object, received 5'],
    ['util.upload', { url: 'a', file: 'a', fields: [] }, 'invalid_type', 'fields must be an object, received an array'],
    ['util.previewImage', { urls: 'a', current: -1 }, 'too_small', `current ${WHOLE} 0 to 2147483647, received -1`],
    ['storage.getItem', { key: {} }, 'invalid_type', 'key must be text, received an object'],
  ] as any) {
    it(`${api}(${JSON.stringify(params)}): ${code}`, async () => {
      const { issues, message } = await rejection(received(api, params));
      expect(issues.map((issue) => [issue.code, issue.path.length])).to.eql([[code, 1]]);
      expect(message.slice(-words.length)).to.equal(words);
    });
  }
});

describe('a promise in place of a value', () => {
  afterEach(() => sinon.restore());
  const pending = new Promise(() => {});

  for (const [api, params, words] of [
    ['ui.toast', { message: pending }, 'message must be text'],
    ['ui.toast', { duration: pending }, 'duration must be a whole number'],
    ['ui.actionSheet', { items: pending }, 'items must be an array'],
    ['ui.pickDate', { datetime: pending }, 'datetime must be text or a Date'],
    ['page.open', { pageUrl: pending }, 'pageUrl must be text'],
    ['runtime.launchApp', { data: pending }, 'data must be text, or data that JSON can carry'],
    ['util.upload', { url: 'a', file: pending }, 'file must be a Blob'],
  ] as any) {
    it(`is refused at once by ${api}: ${words}`, async () => expect(await refusal(api, params)).to.contain(words));
  }

  it('is awaited for a flag, a choice and what one page gives another', async () => {
    const params = { clickable: Promise.resolve(1), direction: Promise.resolve('top') };
    expect(await received('navigator.setTitle', params)).to.include({ clickable: 1, direction: 'top' });
    expect(await received('page.close', { resultData: Promise.resolve(7) })).to.eql({ resultData: 7 });
    for (const api of ['page.open', 'page.openLocal']) {
      expect((await received(api, 'a', Promise.resolve({ id: 7 }))).data).to.eql({ id: 7 });
    }
  });

  it('passes as it is for a key that the API gained', async () => {
    sinon.stub(console, 'warn');
    expect((await received('util.openFile', { path: 'a', size: pending })).size).to.equal(pending);
  });

  it('does not keep the gained keys beside it from being read', async () => {
    const params = { maxSide: '800', showCamera: Promise.resolve(1) };
    expect(await catalog.util.selectImage.schema.parseAsync(params)).to.include({ maxSide: 800, showCamera: 1 });
  });
});

describe('data that JSON would lose', () => {
  afterEach(() => sinon.restore());

  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  const LOST = {
    'an iterator': [1].values(),
    'an ArrayBuffer': new ArrayBuffer(2),
    'a DataView': new DataView(new ArrayBuffer(2)),
    URLSearchParams: new URLSearchParams('a=1'),
    FormData: new FormData(),
    Headers: new Headers({ a: '1' }),
    'a Response': new Response('a'),
    'a promise': Promise.resolve(1),
    'an Error': new Error('a'),
    'an Error with a code': Object.assign(new TypeError('a'), { code: 1 }),
    'a DOMException': new DOMException('a'),
    'a RegExp': /a/,
    'a WeakMap': new WeakMap(),
    'a File': new File(['a'], 'a'),
    'an Event': new Event('a'),
    'an instance with private fields only': new Money(),
  };

  for (const [what, value] of Object.entries(LOST)) {
    it(`${what} is refused at any depth, wherever JSON is written`, async () => {
      const deep = { list: [{ value }] };
      for (const [api, params] of [
        ['storage.setItem', { a: value }],
        ['storage.setItem', { a: deep }],
        ['storage.setItem', { a: { toJSON: () => value } }],
        ['runtime.launchApp', { data: deep }],
        ['util.upload', { url: 'a', file: 'a', fields: deep }],
      ]) {
        expect(await refusal(api, params), api).to.contain('must be text, or data that JSON can carry');
      }
    });
  }

  for (const api of ['page.open', 'page.replace', 'page.openLocal']) {
    it(`reaches a team's own ${api} whole, with one warning, but for a Map, a Set and a Blob`, async () => {
      const warn = sinon.stub(console, 'warn');
      const [, name] = api.split('.');
      const quick = implement(createQuick(), 'h5', { page: { [name]: ({ data }) => data } });
      const call = (data) => invoke(quick, api, [{ pageUrl: 'a', className: 'A', data }]);
      await call({ at: new Date() });
      expect(warn.args).to.eql([]);
      for (const value of Object.values(LOST).filter((one) => !(one instanceof Blob))) {
        expect((await call({ value })).value).to.equal(value);
      }
      expect(warn.args).to.have.length(1);
      expect(warn.args[0][0]).to.contain(`${api}: data holds what JSON would lose`);
      for (const value of [new Map(), new Set(), new Blob()]) {
        expect(await refusal(api, { pageUrl: 'a', className: 'A', data: { value } })).to.contain('JSON can carry');
      }
    });
  }

  it('goes into a query as JSON writes it', () =>
    expect(withQuery('a', { error: LOST['an Error with a code'] })).to.equal('a?error=%7B%22code%22%3A1%7D'));

  it("is not a Map that holds an upload's fields", async () => {
    const params = { url: 'a', file: 'a', fields: new Map([['id', 7]]), headers: new Map() };
    expect(await received('util.upload', params)).to.deep.include({ fields: { id: '7' }, headers: {} });
  });

  class Point {
    x = 1;
    get y() {
      return 2;
    }
  }
  for (const [value, text] of [
    [new Point(), '{"x":1}'],
    [new (class {})(), '{}'],
    [Object.create(null), '{}'],
    [Object.assign(new Point(), { [Symbol.toStringTag]: 'Point' }), '{"x":1}'],
    [Object.assign(new Map([[1, 2]]), { toJSON: () => [[1, 2]] }), '[[1,2]]'],
    [Object.assign(new Error('a'), { toJSON: () => ({ message: 'a' }) }), '{"message":"a"}'],
    [
      { at: new Date(0), to: new URL('http://localhost/') },
      '{"at":"1970-01-01T00:00:00.000Z","to":"http://localhost/"}',
    ],
    [[new Uint8Array([7]), new Uint8Array(), Object('')], '[{"0":7},{},""]'],
    [{ method() {}, none: undefined, a: 1 }, '{"a":1}'],
  ] as any) {
    it(`is not what storage.setItem writes as ${text}`, async () =>
      expect(await received('storage.setItem', 'a', value)).to.eql({ a: text }));
  }

  it('is named in a debug dialog', async () => {
    const { debugInfo } = await received('ui.showDebugDialog', { debugInfo: [new TypeError('a'), Promise.resolve()] });
    expect(debugInfo).to.equal('["TypeError: a","[object Promise]"]');
  });

  it("stays in page.close's result, for a host that can carry it", async () => {
    const resultData = { seen: new Set([1]), total: NaN };
    expect(await received('page.close', { resultData })).to.eql({ resultData });
  });
});
