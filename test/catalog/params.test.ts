import { expect } from 'chai';
import { implement } from '../../src/catalog/index.js';
import { invoke, QuickError } from '../../src/index.js';
import { CASES, CONTRACTS } from '../support/conformance.js';
import { rejection, setUp } from '../support/helpers.js';
import { received, refusal } from './support.js';

describe('catalogue parameters', () => {
  for (const [api, args, expected] of [
    ['ui.toast', [0], { message: '0' }],
    ['ui.toast', [{ message: null, duration: ' 500 ', custom: 1 }], { message: '', duration: 500, custom: 1 }],
    ['ui.confirm', ['Sure?', 'Title', ['No', 1]], { message: 'Sure?', title: 'Title', buttonLabels: ['No', '1'] }],
    ['ui.confirm', [{ cancelable: false }], { cancelable: 0 }],
    ['ui.confirm', [{ cancelable: null }], { cancelable: 1 }],
    ['ui.prompt', ['Name', 'Ann'], { title: 'Name', text: 'Ann', lines: 1 }],
    ['ui.showDebugDialog', [{ debugInfo: { a: 1 } }], { debugInfo: '{"a":1}' }],
    [
      'ui.popPicker',
      [[1, { text: 'B', children: ['C'] }]],
      {
        data: [
          { text: '1', value: 1 },
          { text: 'B', value: 'B', children: [{ text: 'C', value: 'C' }] },
        ],
      },
    ],
    ['device.vibrate', [0], { duration: 0 }],
    ['device.vibrate', [null], { duration: 500 }],
    ['device.vibrate', [''], { duration: 500 }],
    ['device.sendMsg', ['', 'hi'], { phoneNum: '', message: 'hi' }],
    ['navigator.setTitle', [{ clickable: true }], { clickable: 1 }],
    ['page.open', ['data.html?javascript:1'], { pageUrl: 'data.html?javascript:1' }],
    ['storage.getItem', ['a'], { key: ['a'] }],
    ['storage.setItem', ['a', { b: [1] }], { a: '{"b":[1]}' }],
    ['storage.setItem', [{ key: 1, value: null }], { key: '1', value: 'null' }],
    ['storage.setItem', ['__proto__', 'v'], { ['__proto__']: 'v' }],
  ] as any) {
    it(`${api}(${JSON.stringify(args).slice(1, -1)})`, async () =>
      expect(await received(api, ...args)).to.deep.own.include(expected));
  }

  const cyclic: any = {};
  cyclic.self = cyclic;
  for (const [api, args, words] of [
    ['ui.toast', [{ message: {} }], 'message must be text, received an object'],
    ['ui.toast', [NaN], 'message must be text, received NaN'],
    ['ui.confirm', [{ cancelable: 2 }], 'cancelable must be true, false, 1 or 0'],
    ['ui.confirm', [{ buttonLabels: [] }], 'at least one label'],
    ['ui.actionSheet', [['a', null]], 'item 1 must be text'],
    ['ui.popPicker', [{ layer: 4 }], 'from 1 to 3'],
    ['ui.popPicker', [[{ text: 'a', children: [{}] }]], 'item 0 children item 0 text must be text'],
    ['device.vibrate', ['12,50'], 'duration must be a whole number'],
    ['page.open', [], 'pageUrl is required'],
    ['page.open', ['x.html', cyclic], 'data must be text, or data that JSON can carry'],
    ['util.selectImage', [3], 'params must be an object, received 3'],
    ['storage.setItem', ['key'], 'must be a key and a value'],
    ['storage.setItem', [{ a: new Map() }], 'a must be text, or data that JSON can carry'],
  ] as any) {
    it(`${api} refuses: ${words}`, async () => expect(await refusal(api, ...args)).to.contain(words));
  }

  for (const url of [
    'javascript:alert(1)',
    ' JavaScript:1',
    'java\nscr\tipt:1',
    '\u0001vbscript:1',
    'DATA:text/html,x',
    '%6Aavascript%3A1',
  ]) {
    it(`refuses ${JSON.stringify(url)} wherever it would navigate`, async () => {
      for (const api of ['page.open', 'runtime.openUrl', 'util.openFile', 'util.share']) {
        expect(await refusal(api, url)).to.contain('must not be a javascript:');
      }
      expect(await refusal('runtime.launchApp', { scheme: url.split(':')[0] })).to.contain('must not be a javascript:');
    });
  }
});

describe('catalogue dates', () => {
  const zone = process.env.TZ;
  afterEach(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));
  const read = async (name, value) => (await received(`ui.${name}`, value)).datetime;

  for (const TZ of ['Pacific/Honolulu', 'UTC', 'Asia/Shanghai', 'Pacific/Kiritimati']) {
    it(`reads every spelling of a day alike in ${TZ}`, async () => {
      process.env.TZ = TZ;
      const spellings = [
        '2024-03-05',
        '2024/3/5',
        '2024.03.05',
        '2024年3月5日',
        ' 2024 年 3 月 5 日 ',
        '２０２４－０３－０５',
        '2024-03-05T23:59:59.999',
        new Date(2024, 2, 5),
      ];
      for (const spelling of spellings)
        expect(await read('pickDate', spelling), String(spelling)).to.equal('2024-03-05');
    });
  }

  it("moves a time that names its zone to the device's", async () => {
    process.env.TZ = 'Asia/Shanghai';
    for (const written of ['2024-03-05T20:30:00Z', '2024-03-05T15:30-0500', '2024-03-05 22:30 +02']) {
      expect(await read('pickDateTime', written)).to.equal('2024-03-06 04:30');
    }
  });

  for (const [name, written, expected] of [
    ['pickDate', '', undefined],
    ['pickDate', '2024-02-29', '2024-02-29'],
    ['pickTime', '9:05', '09:05'],
    ['pickTime', '9：05:30', '09:05'],
    ['pickTime', '2024-03-05 14:30', '14:30'],
    ['pickDateTime', '2024/3/5', '2024-03-05 00:00'],
    ['pickDateTime', '2024年3月5日 14时30分', '2024-03-05 14:30'],
    ['pickMonth', '2024年3月', '2024-03'],
    ['pickMonth', '2024-12-31', '2024-12'],
  ]) {
    it(`${name} reads "${written}"`, async () => expect(await read(name, written)).to.equal(expected));
  }

  for (const [name, written, cause] of [
    ['pickDate', '03/05/2024', 'is ambiguous'],
    ['pickDate', '2023-02-29', '2023-02 has 28 days'],
    ['pickDate', '2024-13-01', 'no month 13'],
    ['pickDate', '2024-03', 'like 2024-03-05'],
    ['pickDate', '2024-03-055', 'like 2024-03-05'],
    ['pickDate', new Date(NaN), 'must be a valid date'],
    ['pickTime', '24:00', 'is no real time'],
    ['pickTime', '9:05 pm', 'like 14:30'],
  ] as any) {
    it(`${name} refuses "${written}"`, async () => expect(await refusal(`ui.${name}`, written)).to.contain(cause));
  }
});

describe('implement', () => {
  it('makes every catalogue name exist, unsupported where nothing implements it', async () => {
    const quick = implement(setUp().quick, 'h5', {});
    expect(Object.keys(CASES)).to.have.members(CONTRACTS.map(([api]) => api));
    for (const [api] of CONTRACTS) {
      expect((await rejection(invoke(quick, api))).message).to.equal(
        `${api}: unsupported on h5: no loaded environment implements it`,
      );
    }
  });

  it('gives {} for a command, and leaves earlier implementations in place', async () => {
    const { quick } = setUp();
    implement(quick, 'h5', { ui: { toast() {} } });
    implement(quick, 'h5', { ui: { async closeWaiting() {} } });
    expect([await quick.ui.toast(), await quick.ui.closeWaiting()]).to.eql([{}, {}]);
  });

  it('refuses a name that is not in the catalogue', () => {
    expect(() => implement(setUp().quick, 'h5', { ui: { tost() {} } } as any)).to.throw(QuickError, 'ui.tost');
  });
});
