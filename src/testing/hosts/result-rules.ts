// The shape of each API's result, for tests that are not type-checked.
import { hasTag, rule, type Rule, type Rules } from '../../core/helpers/index.js';
import { fieldsOf } from './fields.js';
import type { CatalogApi } from './types.js';

const { required } = rule;

const wholeFrom = (least: number): Rule => ({
  expected: `a whole number of at least ${least}`,
  test: (value) => Number.isInteger(value) && (value as number) >= least,
});

const between = (least: number, most: number): Rule => ({
  expected: `a number from ${least} to ${most}`,
  test: (value) => typeof value === 'number' && value >= least && value <= most,
});

const textLike = (example: string, pattern: RegExp): Rule => ({
  expected: `text such as "${example}"`,
  test: (value) => typeof value === 'string' && pattern.test(value),
  required: true,
});

const nonEmptyList = (expected: string, test: (item: unknown) => unknown): Rule => ({
  expected: `a list of one or more ${expected}`,
  test: (value) => Array.isArray(value) && value.length > 0 && value.every(test),
});

const text = required(rule.text);
const nonEmptyText: Rule = { expected: 'text that is not empty', test: (value) => value && rule.text.test(value) };
const nonEmptyTexts = nonEmptyList('texts', nonEmptyText.test);
const which = required(wholeFrom(0));
const files = nonEmptyList('Files', (item) => hasTag(item, 'File', 'Blob'));
const netWorkType = required({ expected: '1, 0 or -1', test: (value) => [1, 0, -1].includes(value as number) });
const version = textLike('7.1.0', /^\d/);

const DAY = '\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])';
const TIME = '([01]\\d|2[0-3]):[0-5]\\d';

/** An API that is not here has nothing to report, and its result is `{}`. */
export const RESULT_RULES: { readonly [Api in CatalogApi]?: Rules } = {
  'ui.alert': { which: required({ expected: '0', test: (value) => value === 0 }) },
  'ui.confirm': { which },
  'ui.prompt': { which, content: text },
  'ui.actionSheet': { which: required(wholeFrom(-1)), content: rule.text },
  'ui.popWindow': { which, content: rule.text },
  'ui.pickDate': { date: textLike('2024-03-05', new RegExp(`^${DAY}$`)) },
  'ui.pickTime': { time: textLike('09:30', new RegExp(`^${TIME}$`)) },
  'ui.pickDateTime': { datetime: textLike('2024-03-05 09:30', new RegExp(`^${DAY} ${TIME}$`)) },
  'ui.pickMonth': { month: textLike('2024-03', /^\d{4}-(0[1-9]|1[0-2])$/) },
  'ui.popPicker': { items: required(nonEmptyList('{ text, value }', (item) => rule.text.test(fieldsOf(item).text))) },
  'page.open': { resultData: rule.anything },
  'page.openLocal': { resultData: rule.anything },
  'navigator.setTitle': { which },
  'navigator.setMultiTitle': { which },
  'navigator.setRightBtn': { which },
  'navigator.setRightMenu': { which, content: rule.text },
  'device.getDeviceId': { deviceId: required(nonEmptyText) },
  'device.getNetWorkInfo': { netWorkType },
  'device.getVendorInfo': {
    uaInfo: text,
    pixel: textLike('1080*2400', /^\d+\*\d+$/),
    netWorkType,
    deviceId: nonEmptyText,
  },
  'runtime.getAppVersion': { version },
  'runtime.getQuickVersion': { version },
  'runtime.getGeolocation': {
    longitude: required(between(-180, 180)),
    latitude: required(between(-90, 90)),
    accuracy: { expected: 'a number of metres', test: between(0, Number.MAX_VALUE).test },
    isMocked: rule.boolean,
    addressComponent: rule.object,
  },
  'auth.getToken': { access_token: text },
  'auth.getAuthCode': { code: required(nonEmptyText) },
  'util.scan': { resultData: text },
  'util.selectImage': { resultData: required(nonEmptyTexts), files, previews: nonEmptyTexts },
  'util.selectFile': { resultData: required(nonEmptyText), paths: required(nonEmptyTexts), files },
  'util.cameraImage': { resultData: required(nonEmptyText), files, previews: nonEmptyTexts },
  'util.upload': { status: required(between(100, 599)), body: text },
  'util.share': { opened: required(rule.boolean) },
};
