import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as z from 'zod';
import { catalog } from '../../src/catalog/index.js';

const done = z.strictObject({});
const which = z.strictObject({ which: z.int().min(0) });
const choice = z.strictObject({ which: z.int().min(0), content: z.string() });
const netWorkType = z.literal([1, 0, -1]);
const version = z.strictObject({ version: z.string().regex(/^\d/) });
const files = z.array(z.unknown()).optional();
const previews = z.array(z.string().min(1)).optional();
// Android's `resultCode` may stay beside `resultData`, for the pages that read it.
const resultData = (shape) => z.strictObject({ ...shape, resultCode: z.number().optional() });
const formatted = (key, pattern) => z.strictObject({ [key]: z.string().regex(pattern) });

/** For each API: parameters to call it with, and the shape of its result or of each firing. */
export const CASES = {
  'ui.toast': [{ message: 'Saved' }, done],
  'ui.showDebugDialog': [{ debugInfo: { a: 1 } }, done],
  'ui.alert': [{ message: 'Hello', title: 'Title' }, z.strictObject({ which: z.literal(0) })],
  'ui.confirm': [{ message: 'Sure?' }, which],
  'ui.prompt': [{ title: 'Name', text: 'Ann' }, choice],
  'ui.actionSheet': [{ items: ['One', 'Two'] }, choice],
  'ui.popWindow': [{ titleItems: ['One', 'Two'] }, choice],
  'ui.pickDate': [{ datetime: '2024/3/5' }, formatted('date', /^\d{4}-\d\d-\d\d$/)],
  'ui.pickTime': [{ datetime: '9:05' }, formatted('time', /^\d\d:\d\d$/)],
  'ui.pickDateTime': [{ datetime: '2024-03-05 09:05' }, formatted('datetime', /^\d{4}-\d\d-\d\d \d\d:\d\d$/)],
  'ui.pickMonth': [{ datetime: '2024-03' }, formatted('month', /^\d{4}-\d\d$/)],
  'ui.popPicker': [
    { data: [{ text: 'One', value: 1 }, 'Two'] },
    z.strictObject({ items: z.array(z.strictObject({ text: z.string(), value: z.unknown() })).length(1) }),
  ],
  'ui.showWaiting': [{ message: 'Loading' }, done],
  'ui.closeWaiting': [{}, done],
  'page.open': [{ pageUrl: './next.html', data: { a: 1 } }, resultData({ resultData: z.unknown().optional() })],
  'page.replace': [{ pageUrl: './next.html', data: { a: 1 } }, done],
  'page.openLocal': [{ className: 'Settings' }, resultData({ resultData: z.unknown().optional() })],
  'page.close': [{ resultData: { a: 1 } }, done],
  'page.reload': [{}, done],
  'navigator.setTitle': [{ title: 'Title', clickable: true }, which],
  'navigator.setMultiTitle': [{ titles: ['One', 'Two'] }, which],
  'navigator.show': [{}, done],
  'navigator.hide': [{}, done],
  'navigator.showStatusBar': [{}, done],
  'navigator.hideStatusBar': [{}, done],
  'navigator.hideBackButton': [{}, done],
  'navigator.hideBackBtn': [{}, done],
  'navigator.hookSysBack': [{}, done],
  'navigator.hookBackBtn': [{}, done],
  'navigator.setRightBtn': [{ text: 'Save' }, which],
  'navigator.setLeftBtn': [{ text: 'Back' }, done],
  'navigator.setRightMenu': [{ text: 'More', titleItems: ['One', 'Two'] }, choice],
  'device.setOrientation': [{ orientation: 0 }, done],
  'device.getDeviceId': [{}, z.strictObject({ deviceId: z.string().min(1) })],
  'device.getNetWorkInfo': [{}, z.strictObject({ netWorkType })],
  'device.getVendorInfo': [
    {},
    z.strictObject({
      uaInfo: z.string(),
      pixel: z.string().regex(/^\d+\*\d+$/),
      netWorkType,
      deviceId: z.string().optional(),
    }),
  ],
  'device.callPhone': [{ phoneNum: 5550100 }, done],
  'device.sendMsg': [{ phoneNum: '5550100', message: 'Hi' }, done],
  'device.sendMail': [{ mail: 'ann@example.com', subject: 'Hi' }, done],
  'device.closeInputKeyboard': [{}, done],
  'device.vibrate': [{ duration: '200' }, done],
  'runtime.launchApp': [{ packageName: 'com.example.app', scheme: 'example' }, done],
  'runtime.getAppVersion': [{}, version],
  'runtime.getQuickVersion': [{}, version],
  'runtime.clearCache': [{}, done],
  'runtime.getGeolocation': [
    {},
    z.strictObject({
      longitude: z.number(),
      latitude: z.number(),
      accuracy: z.number().min(0).optional(),
      isMocked: z.boolean().optional(),
      addressComponent: z.looseObject({}).optional(),
    }),
  ],
  'runtime.clipboard': [{ text: 'Copied' }, done],
  'runtime.openUrl': [{ url: 'http://localhost/elsewhere' }, done],
  'auth.getToken': [{}, z.strictObject({ access_token: z.string() })],
  'auth.config': [{}, done],
  'auth.getAuthCode': [{ corpId: 'corp' }, z.strictObject({ code: z.string().min(1) })],
  'util.scan': [{}, resultData({ resultData: z.string() })],
  'util.selectImage': [{ photoCount: 2 }, resultData({ resultData: z.array(z.string()), files, previews })],
  'util.selectFile': [{}, resultData({ resultData: z.string(), paths: z.array(z.string()).min(1), files })],
  'util.cameraImage': [{}, resultData({ resultData: z.string(), files, previews })],
  'util.openFile': [{ path: '/files/report.pdf' }, done],
  'util.upload': [
    { url: '/upload', file: '/files/a', fields: { album: 1 } },
    z.strictObject({ status: z.int().min(100).max(599), body: z.string() }),
  ],
  'util.share': [{ title: 'Title', url: 'http://localhost/shared' }, z.strictObject({ opened: z.boolean() })],
  'util.previewImage': [{ urls: ['./a.png', './b.png'], current: 1 }, done],
  'storage.getItem': [{ key: ['a', 'b'] }, z.strictObject({ a: z.string().nullable(), b: z.string().nullable() })],
  'storage.setItem': [{ a: 'text' }, done],
  'storage.removeItem': [{ key: 'a' }, done],
};

/** What a stand-in host answers or fires, for each API whose result cannot be known beforehand. */
export const ANSWERS = {
  'ui.confirm': { which: 1 },
  'ui.prompt': { which: 0, content: 'One' },
  'ui.actionSheet': { which: 0, content: 'One' },
  'ui.popWindow': { which: 0, content: 'One' },
  'ui.pickDate': { date: '2024-03-05' },
  'ui.pickTime': { time: '09:05' },
  'ui.pickDateTime': { datetime: '2024-03-05 09:05' },
  'ui.pickMonth': { month: '2024-03' },
  'ui.popPicker': { items: [{ text: 'One', value: 1 }] },
  'navigator.setTitle': { which: 0 },
  'navigator.setMultiTitle': { which: 1 },
  'navigator.setRightBtn': { which: 0 },
  'navigator.setRightMenu': { which: 0, content: 'One' },
  'device.getDeviceId': { deviceId: 'device' },
  'device.getNetWorkInfo': { netWorkType: 1 },
  'device.getVendorInfo': { uaInfo: 'Phone', pixel: '390*844', netWorkType: 1 },
  'runtime.getAppVersion': { version: '1.0' },
  'runtime.getQuickVersion': { version: '1.0' },
  'runtime.getGeolocation': { longitude: 120, latitude: 30 },
  'auth.getToken': { access_token: 'token' },
  'auth.getAuthCode': { code: 'code' },
  'util.scan': { resultData: 'text' },
  'util.selectImage': { resultData: ['/files/a'] },
  'util.selectFile': { resultData: '/files/a', paths: ['/files/a'] },
  'util.cameraImage': { resultData: '/files/a' },
  'util.upload': { status: 200, body: '' },
  'storage.getItem': { a: 'text', b: null },
};

/** Every catalogue API, with its contract. */
export const CONTRACTS = Object.entries(catalog).flatMap(([module, contracts]) =>
  Object.entries(contracts).map(([name, contract]) => [`${module}.${name}`, contract] as [string, any]),
);

/**
 * Declares the suite that every platform passes: each catalogue API either gives its contract's shape,
 * or rejects as `unsupported`, and `canIUse` foretells which.
 *
 * `attempt(api, params, isListener)` sets the platform up, calls the API, plays a user who agrees, and
 * returns `{ canIUse, result?, error?: { kind, message }, firings? }`. `unsupported` lists the APIs that
 * cannot work there, and `silent` the listeners that register but can never fire. `overrides` lays a
 * platform's own parameters over a case, by API: the `url` and `file` of `util.upload` differ from host to host.
 */
export function conformance(platform, { attempt, unsupported, silent = [], overrides = {} }) {
  describe(`conformance: ${platform}`, () => {
    for (const [api, { isLongCb = false }] of CONTRACTS) {
      const works = !unsupported.includes(api);
      it(`${api} ${works ? "has the contract's shape" : 'is unsupported'}`, async () => {
        const [params, shape] = CASES[api];
        const { canIUse, result, error, firings } = await attempt(api, { ...params, ...overrides[api] }, isLongCb);
        expect(canIUse, 'canIUse').to.equal(works);
        expect(error?.kind ?? error, error?.message).to.equal(works ? undefined : 'unsupported');
        if (!works) return;
        if (isLongCb) {
          expect(result, 'the registration').to.equal(undefined);
          expect(firings.length > 0, 'it fired').to.equal(!silent.includes(api));
        }
        for (const value of isLongCb ? firings : [result]) {
          expect(shape.safeParse(value).error?.message, JSON.stringify(value)).to.equal(undefined);
        }
      });
    }
  });
}

/** For each picker: the key of its result, and five values in rising order. */
const PICKERS = {
  'ui.pickDate': ['date', '2024-03-04', '2024-03-05', '2024-03-10', '2024-03-20', '2024-03-21'],
  'ui.pickTime': ['time', '08:59', '09:00', '12:00', '18:00', '18:01'],
  'ui.pickMonth': ['month', '2024-02', '2024-03', '2024-05', '2024-09', '2024-10'],
  'ui.pickDateTime': ['datetime', ...['08:59', '09:00', '12:00', '18:00', '18:01'].map((time) => `2024-03-05 ${time}`)],
};

const DEPARTMENTS = [
  { text: 'Sales', value: 1, children: ['North', 'South'] },
  { text: 'Works', value: 2, children: ['Paint', 'Steel'] },
];

async function keepsLimits(user) {
  for (const [api, [key, tooEarly, min, datetime, max, tooLate]] of Object.entries(PICKERS)) {
    expect(await user.pick(api, { datetime, min, max }, [tooEarly, min]), api).to.eql({ [key]: min });
    expect(await user.pick(api, { datetime, min, max }, [tooLate, max]), api).to.eql({ [key]: max });
    expect(await user.pick(api, { datetime: tooEarly, min }, []), `${api} from too early`).to.eql({ [key]: min });
    expect(await user.pick(api, { datetime: tooLate, max }, []), `${api} from too late`).to.eql({ [key]: max });
  }
}

async function keepsStart(user) {
  for (const [value, expected] of [
    [[2], [2]],
    [['gone'], [1]],
    [
      [2, 'Steel'],
      [2, 'Steel'],
    ],
  ]) {
    const { items } = await user.pick('ui.popPicker', { data: DEPARTMENTS, layer: value.length, value }, []);
    expect(items.map((item) => item.value)).to.eql(expected);
  }
}

/** The keys for photos and uploads that this host does not keep. */
async function unkeptKeys(user) {
  const unkept = new Set<string>();
  const scaled = [];
  for (const api of ['util.selectImage', 'util.cameraImage'])
    scaled.push(await user.choosePhoto(api, { maxSide: 400 }));
  if (scaled.some(({ longerSide }) => longerSide !== 400)) unkept.add('maxSide');

  const upload = ({ path }) => user.upload({ file: path, fileName: 'receipt.jpg', withCredentials: true });
  const { fileName, hasCookie } = await upload(await user.choosePhoto('util.selectImage', {})).catch((error) => {
    // Some hosts can upload no photo of their own chooser, and say so. One that was scaled is in the page.
    expect(error.message).to.contain('util.upload: unsupported');
    return upload(scaled[0]);
  });
  if (fileName !== 'receipt.jpg') unkept.add('fileName');
  if (!hasCookie) unkept.add('withCredentials');
  return [...unkept];
}

/**
 * Declares the suite that holds a host, with h5 as its fallback, to the keys of forms. Limits and a start must be kept.
 * `cannotKeep` lists the other keys that are not, and the host's page `manual` must then name each.
 *
 * `open()` sets the host up, and gives a user:
 * - `pick(api, params, tries)` enters each of `tries` until the picker takes one, or accepts its start. It gives the result;
 * - `choosePhoto(api, params)` chooses a photo of more than 400 pixels, and gives its `{ path, longerSide }`;
 * - `upload(params)` posts to another origin that has set a cookie, and gives the `{ fileName, hasCookie }` that arrived.
 */
export function formsConformance(host, { open, cannotKeep = [], manual = undefined }) {
  describe(`the keys of forms: ${host}`, () => {
    it(cannotKeep.length ? `are kept, but for ${cannotKeep.join(' and ')}` : 'are all kept', async () => {
      const user = await open();
      await keepsLimits(user);
      await keepsStart(user);
      expect(await unkeptKeys(user)).to.eql(cannotKeep);
    });

    for (const key of cannotKeep) {
      it(`${manual} says what becomes of ${key}`, () => {
        const text = readFileSync(new URL(`../../${manual}`, import.meta.url), 'utf8');
        expect(text.includes(`\`${key}\``)).to.equal(true);
      });
    }
  });
}
