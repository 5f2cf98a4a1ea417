import { isChinese } from '../../shared/language.js';

export type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const CHINESE_UNITS = { year: '年', month: '月', day: '日', hour: '时', minute: '分' };

const ENGLISH = {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  notice: 'Notice',
  enter: 'Enter text',
  choose: 'Choose',
  date: 'Date',
  time: 'Time',
  month: 'Month',
  loading: 'Loading…',
  debug: 'Debug',
  scan: 'Scan a code',
  image: 'Image',
  imageFailed: 'This image did not load',
  previous: 'Previous',
  next: 'Next',
  units: { year: 'Year', month: 'Month', day: 'Day', hour: 'Hour', minute: 'Minute' },
  /** The text of a row on the wheel for `unit`. */
  row: (digits: string, unit: Unit) => (unit === 'month' ? MONTHS[Number(digits) - 1]! : digits),
  kept: (count: number) => `Only the first ${count} kept`,
};

export type Labels = typeof ENGLISH;

const CHINESE: Labels = {
  ok: '确定',
  cancel: '取消',
  close: '关闭',
  notice: '提示',
  enter: '请输入内容',
  choose: '请选择',
  date: '日期',
  time: '时间',
  month: '月份',
  loading: '加载中…',
  debug: '调试信息',
  scan: '扫一扫',
  image: '图片',
  imageFailed: '图片加载失败',
  previous: '上一张',
  next: '下一张',
  units: CHINESE_UNITS,
  row: (digits, unit) => digits + CHINESE_UNITS[unit],
  kept: (count) => `仅保留前 ${count} 个`,
};

export const labelsFor = (language: string): Labels => (isChinese(language) ? CHINESE : ENGLISH);
