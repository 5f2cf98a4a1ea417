import { expect } from 'chai';
import sinon from 'sinon';
import * as z from 'zod/mini';
import { startIndexes } from '../../platforms/shared/picker-start.js';
import { implementRows } from '../../platforms/shared/rows.js';
import { catalog, implement } from '../../src/catalog/index.js';
import { createQuick, invoke } from '../../src/index.js';
import { CASES } from '../support/conformance.js';
import { received, refusal } from './support.js';

describe('a parameter that a released API has gained', () => {
  afterEach(() => sinon.restore());

  /** What a row, a host behind it and a team's own implementation get. */
  async function views(api, params, options = {}) {
    const [module, name] = api.split('.');
    const seen: any = {};
    const quick = createQuick(options);
    const run = (row, _host, { call }) => void Object.assign(seen, { row, host: call.params });
    const runner = { whyUnavailable: () => undefined, run: (row, given, context) => row.run(given, {}, context) };
    implementRows(quick, 'h5', { [module]: { [name]: { run } } }, runner);
    await invoke(quick, api, [params]);
    implement(quick, 'h5', { [module]: { [name]: (own) => void (seen.own = own) } });
    await invoke(quick, api, [params]);
    return seen;
  }

  for (const [api, key, readable, read, unreadable] of [
    ['util.openFile', 'size', '24', 24, '2.4MB'],
    ['util.openFile', 'size', 0, 0, '-1'],
    ['util.openFile', 'name', 7, '7', { zh: 'a' }],
    ['auth.getAuthCode', 'clientId', 'a', 'a', ['a']],
    ['auth.getAuthCode', 'interactive', 0, false, 'never'],
    ['auth.getAuthCode', 'scope', 'snsapi_userinfo', 'snsapi_userinfo', ['profile']],
    ['auth.getAuthCode', 'returnTo', new URL('http://localhost/a'), 'http://localhost/a', 'javascript:1'],
    ['ui.pickDate', 'min', '2020/1/2', '2020-01-02', 1577923200000],
    ['ui.pickDate', 'max', new Date(2030, 0, 2), '2030-01-02', new Date(8.64e15)],
    ['ui.pickTime', 'min', '8:00', '08:00', 8],
    ['ui.pickTime', 'max', '18:00:00', '18:00', '24:00'],
    ['ui.pickDateTime', 'min', '2020-01-02', '2020-01-02 00:00', 'today'],
    ['ui.pickDateTime', 'max', '2030-01-02', '2030-01-02 23:59', '2030-02-30'],
    ['ui.pickDateTime', 'max', '2030-01-02 00:00', '2030-01-02 00:00', {}],
    ['ui.pickMonth', 'min', '2020年1月', '2020-01', '01/02/2020'],
    ['ui.pickMonth', 'max', '2030-01-02', '2030-01', true],
    ['ui.popPicker', 'value', 1, [1], { id: 1 }],
    ['util.selectImage', 'maxSide', 1279.6, 1280, 'large'],
    ['util.selectImage', 'quality', '80', 80, 0.8],
    ['util.cameraImage', 'maxSide', '1280', 1280, 0],
    ['util.upload', 'fileName', 'a.jpg', 'a.jpg', ['a.jpg']],
    ['util.upload', 'withCredentials', 1, true, 'include'],
  ] as any) {
    it(`${api} reads ${key} as ${JSON.stringify(read)}`, async () => {
      const warn = sinon.stub(console, 'warn');
      const { row, host, own } = await views(api, { ...CASES[api][0], [key]: readable });
      expect([row[key], host[key], own[key], warn.args]).to.eql([read, read, read, []]);
    });

    it(`${api} takes ${key} ${JSON.stringify(unreadable)} for absent, warns once, and passes it on`, async () => {
      const warn = sinon.stub(console, 'warn');
      const { row, host, own } = await views(api, { ...CASES[api][0], [key]: unreadable });
      expect(row).to.not.have.property(key);
      expect([host[key], own[key]]).to.eql([unreadable, unreadable]);
      expect(warn.args).to.have.length(1);
      expect(warn.args[0][0]).to.match(new RegExp(`^${api}: ${key} (must|is) .* counts as absent`));
    });

    it(`${api} adds no ${key} of its own`, async () => {
      expect(await received(api, CASES[api][0])).to.not.have.property(key);
    });
  }

  it('gets no warning in a silent instance', async () => {
    const warn = sinon.stub(console, 'warn');
    await views('util.openFile', { path: '/a', size: '2.4MB' }, { logging: { level: 'silent' } });
    expect(warn.args).to.eql([]);
  });

  it('ui.closeWaiting passes on all data that can be sent', async () => {
    const params = { ids: [1, 2], by: { page: 'a' }, note: 'a'.repeat(500), none: null, ...Array(20).fill(1) };
    expect(await received('ui.closeWaiting', params)).to.eql(params);
  });
});

describe("a date picker's limits", () => {
  beforeEach(() => sinon.useFakeTimers({ now: new Date(2024, 2, 5, 12, 30), toFake: ['Date'] }));
  afterEach(() => sinon.restore());

  for (const [name, given, expected] of [
    ['pickDate', { datetime: '2024-03-06', max: new Date(2024, 2, 5) }, { datetime: '2024-03-05' }],
    ['pickDate', { datetime: '2020-01-01', min: '2023-05-06' }, { datetime: '2023-05-06' }],
    ['pickDate', { datetime: '2024-01-01', min: '2024-01-01', max: '2024-01-01' }, { datetime: '2024-01-01' }],
    ['pickDate', { max: '2006-03-05' }, { datetime: '2006-03-05', beginYear: 1900, endYear: 2006 }],
    ['pickDate', { min: '2024-03-05', max: '2025-01-01' }, { datetime: undefined, beginYear: 2024, endYear: 2025 }],
    ['pickDate', { min: '1850-02-03', max: '2150-01-01' }, { min: '1850-02-03', beginYear: 1850, endYear: 2150 }],
    ['pickDate', { min: '2150-02-03' }, { datetime: '2150-02-03', beginYear: 2150, endYear: 2250 }],
    ['pickDate', { max: '1850-02-03' }, { datetime: '1850-02-03', beginYear: 1750, endYear: 1850 }],
    ['pickMonth', { min: '9950-02' }, { beginYear: 9950, endYear: 9999 }],
    ['pickDateTime', { max: '0050-02-03' }, { beginYear: 1, endYear: 50 }],
    ['pickDate', { min: '2010-02-03', beginYear: 2020 }, { min: '2020-01-01', beginYear: 2020, max: undefined }],
    ['pickMonth', { max: '2030-02', endYear: 2022 }, { max: '2022-12', endYear: 2022, datetime: '2022-12' }],
    ['pickTime', { min: '14:00', max: '18:00' }, { datetime: '14:00', beginYear: undefined }],
    ['pickTime', { datetime: '19:00', min: '9:00', max: '18:00' }, { datetime: '18:00' }],
    ['pickDateTime', { max: '2024-03-05' }, { datetime: undefined }],
    ['pickDateTime', { max: '2024-03-05 12:29' }, { datetime: '2024-03-05 12:29' }],
  ] as any) {
    it(`${name}(${JSON.stringify(given)})`, async () => {
      const params = await received(`ui.${name}`, given);
      for (const key in expected) expect(params[key], key).to.equal(expected[key]);
      expect(await received(`ui.${name}`, params), "as a channel's host reads them again").to.eql(params);
    });
  }

  for (const [name, given, words] of [
    ['pickDate', { min: '2024-10-01', max: '2024/9/30' }, 'min must not be after max 2024-09-30'],
    ['pickTime', { min: '10:00', max: '9:00' }, 'min must not be after max 09:00'],
    ['pickMonth', { min: '2024-10', max: '2024-9' }, 'min must not be after max 2024-09'],
    ['pickDateTime', { min: '2024-03-05 00:01', max: '2024-03-05 00:00' }, 'min must not be after max'],
    ['pickDate', { min: '2024-01-01', endYear: 2023 }, 'min must leave a choice from beginYear 1900 to endYear 2023'],
    ['pickDate', { max: '2019-12-31', beginYear: 2020 }, 'max must leave a choice'],
  ] as any) {
    it(`${name} refuses ${JSON.stringify(given)}`, async () =>
      expect(await refusal(`ui.${name}`, given)).to.contain(words));
  }

  it("leave a team free to put its own min into the contract's schema", () => {
    const schema = z.partial(z.extend(catalog.ui.pickDate.schema, { min: z.number() }));
    expect(schema.parse({ min: 7 })).to.include({ min: 7 });
  });
});

describe('where the columns of popPicker start', () => {
  const data = [
    { text: 'A', value: '1', children: ['a'] },
    { text: 'B', value: 1, children: ['b', { text: 'c', value: { id: 3 }, children: [4, 5] }] },
  ];
  for (const [value, indexes] of [
    [undefined, [0, 0, 0]],
    [[1], [1, 0, 0]],
    [['1'], [0, 0, 0]],
    [
      [1, { id: 3 }, '5'],
      [1, 1, 1],
    ],
    [
      ['gone', { id: 3 }, 5],
      [0, 0, 0],
    ],
  ]) {
    it(`${JSON.stringify(value)} starts at ${indexes}`, async () =>
      expect(startIndexes(await received('ui.popPicker', { data, layer: 3, value }))).to.eql(indexes));
  }
});
