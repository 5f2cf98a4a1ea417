import { isChinese } from '../../shared/language.js';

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
  previous: 'Previous',
  next: 'Next',
  units: ['Year', 'Month', 'Day', 'Hour', 'Minute'],
  /** A row of the wheel for `unit`. The text of a date names its month in English on every engine. */
  row: (number: string, unit: string) => (unit === 'Month' ? `${new Date(0, +number - 1, 9)}`.slice(4, 7) : number),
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
  previous: '上一张',
  next: '下一张',
  units: ['年', '月', '日', '时', '分'],
  row: (number, unit) => number + unit,
  kept: (count) => `仅保留前 ${count} 个`,
};

export const labelsFor = (language: string): Labels => (isChinese(language) ? CHINESE : ENGLISH);
