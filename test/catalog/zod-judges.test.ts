import { expect } from 'chai';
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

describe('data that JSON would lose', () => {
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
        ['page.open', { pageUrl: 'a', data: deep }],
        ['page.openLocal', { className: 'A', data: deep }],
        ['runtime.launchApp', { data: deep }],
        ['util.upload', { url: 'a', file: 'a', fields: deep }],
      ]) {
        expect(await refusal(api, params), api).to.contain('must be text, or data that JSON can carry');
      }
    });
  }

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
