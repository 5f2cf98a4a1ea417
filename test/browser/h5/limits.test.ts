import { expect } from 'chai';
import { open } from './open.js';
import { openPhone } from './phone.js';

const DEPARTMENTS = [
  { text: 'Sales', value: 1, children: [{ text: 'North', value: 11, children: ['A', 'B'] }] },
  {
    text: 'Research',
    value: 2,
    children: [
      { text: 'Labs', value: 21, children: ['C', 'D'] },
      { text: 'Field', value: { id: 22 }, children: ['E', 'F'] },
    ],
  },
];

/** A call, and what OK gives if the user changes nothing. The device's clock says 2024-03-15 20:30. */
const STARTS = [
  ['pickDate', { max: '2024-03-10' }, '2024-03-10'],
  ['pickDate', { min: '2024/4/1' }, '2024-04-01'],
  ['pickDate', { min: '2024-01-01', max: '2024-12-31' }, '2024-03-15'],
  ['pickDate', { min: '1850-05-05', datetime: '1700-01-01' }, '1850-05-05'],
  ['pickDate', { min: '2020-06-01', endYear: 2021 }, '2021-12-31'],
  ['pickMonth', { min: '2023-11', max: '2024-02' }, '2024-02'],
  ['pickTime', { min: '9:00', max: '18:00' }, '18:00'],
  ['pickTime', { min: '09:00', max: '09:00', datetime: '01:00' }, '09:00'],
  ['pickDateTime', { min: '2024-03-15 21:00' }, '2024-03-15 21:00'],
  ['pickDateTime', { max: '2024-03-14' }, '2024-03-14 23:59'],
];

const VALUES = [
  [[2, { id: 22 }, 'F'], 'Research Field F'],
  [['2', '21', 'D'], 'Research Labs D'],
  [[2], 'Research Labs C'],
  [[2, 99, 'D'], 'Research Labs D'],
  [[9, 21, 'F'], 'Sales North A'],
  [[], 'Sales North A'],
];

describe('h5 pickers with min, max and value, in Chromium', () => {
  let page;
  afterEach(() => page.expectClean());

  async function accept(outcome) {
    await page.press('OK');
    return Object.values((await outcome()).result)[0];
  }

  for (const [where, openPage] of [
    ['on wheels', openPhone],
    ["in the browser's fields", open],
  ]) {
    it(`start within their limits ${where}`, async () => {
      page = await openPage({ context: { timezoneId: 'UTC' } });
      await page.clock.setFixedTime('2024-03-15T20:30:00Z');
      for (const [api, params, value] of STARTS) {
        expect(await accept(await page.start(`ui.${api}`, params)), JSON.stringify(params)).to.equal(value);
      }
    });

    it(`start each column at its value, or else at the first row, ${where}`, async () => {
      page = await openPage();
      for (const [value, texts] of VALUES) {
        const outcome = await page.start('ui.popPicker', { data: DEPARTMENTS, layer: 3, value });
        if (page.shown) expect(await page.shown()).to.equal(texts);
        expect((await accept(outcome)).map(({ text }) => text).join(' ')).to.equal(texts);
      }
    });
  }

  it('refuse a min that is after the max, and show nothing', async () => {
    page = await open();
    for (const [api, min, max] of [
      ['pickDate', '2024-03-02', '2024-03-01'],
      ['pickMonth', '2024-04', '2024-03'],
      ['pickTime', '22:00', '06:00'],
      ['pickDateTime', '2024-03-01 10:01', '2024-03-01 10:00'],
    ]) {
      const { error } = await page.call(`ui.${api}`, { min, max });
      expect(error.message).to.contain(`invalid params on h5: min must not be after max ${max}`);
    }
    expect(await page.dialogs()).to.equal(0);
  });

  it('have no row outside the limits on any wheel', async () => {
    page = await openPhone();
    for (const [api, min, max, datetime] of [
      ['pickDate', '2023-11-20', '2024-02-10', '2023-12-31'],
      ['pickDate', '2024-02-10', '2024-02-12', '2024-02-11'],
      ['pickMonth', '2023-11', '2025-02', '2024-06'],
      ['pickTime', '09:15', '18:00', '12:30'],
      ['pickDateTime', '2023-12-31 22:45', '2024-01-01 06:10', '2024-01-01 00:30'],
    ]) {
      for (const [key, end] of Object.entries({ Home: min, End: max })) {
        const outcome = await page.start(`ui.${api}`, { min, max, datetime });
        for (const wheel of await page.getByRole('slider').all()) await wheel.press(key);
        expect(await accept(outcome)).to.equal(end);
      }
    }
  });

  it('move the later wheels into the limits as a finger turns an earlier one, and back again', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.pickDate', { max: '2024-03-15', datetime: '2023-10-31' });
    await page.drag('Year', 3);
    await page.reaches('Year', '2024');
    expect(await page.shown()).to.equal('2024 Mar 15');
    await page.turn('Year', 'ArrowUp');
    expect(await page.shown()).to.equal('2023 Oct 31');
    expect(await accept(outcome)).to.equal('2023-10-31');
  });

  it('stay open on a typed value that is outside the limits', async () => {
    page = await open();
    for (const [api, min, max, typed] of [
      ['pickDate', '2024-03-01', '2024-03-15', ['2024-02-29', '2024-03-16', '2024-03-15']],
      ['pickMonth', '2024-03', '2024-05', ['2024-02', '2024-06', '2024-03']],
      ['pickTime', '09:00', '18:00', ['08:59', '18:01', '18:00']],
      [
        'pickDateTime',
        '2024-03-01 09:00',
        '2024-03-03 18:00',
        ['2024-03-01 08:59', '2024-03-03 18:01', '2024-03-04 12:00', '2024-03-02 23:30'],
      ],
    ]) {
      const outcome = await page.start(`ui.${api}`, { min, max });
      for (const value of typed) {
        for (const [index, part] of value.split(' ').entries())
          await page.locator('dialog input').nth(index).fill(part);
        await page.press('OK');
      }
      expect(Object.values((await outcome()).result)).to.deep.equal([typed.at(-1)]);
    }
  });

  it('start the columns under a changed one at their first row, and not at the value', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.popPicker', { data: DEPARTMENTS, layer: 3, value: [2, 21, 'D'] });
    await page.turn('Choose 1', 'ArrowUp');
    expect((await accept(outcome)).map(({ value }) => value)).to.deep.equal([1, 11, 'A']);
  });
});
