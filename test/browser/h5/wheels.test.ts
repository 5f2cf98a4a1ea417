import { expect } from 'chai';
import { openPhone, ROW } from './phone.js';

const NUMBERS = Array.from({ length: 3000 }, (_, index) => index);
const PLACES = [
  {
    text: '浙江',
    value: 33,
    children: [
      { text: '杭州', children: ['西湖', '滨江'] },
      { text: '宁波', children: ['海曙', '江北'] },
    ],
  },
  { text: '澳门', value: { id: 82 } },
  { text: '江苏', children: [{ text: '南京', children: ['玄武', '秦淮'] }, '苏州'] },
];

describe('h5 pickers on a touch screen in Chromium', () => {
  let page;
  afterEach(() => page.expectClean());

  it('show wheels and no field, at the value of the call or at now, and can be cancelled', async () => {
    page = await openPhone({ context: { timezoneId: 'America/Los_Angeles' } });
    await page.clock.setFixedTime('2024-03-01T03:07:00Z');
    for (const [api, params, rows, result] of [
      ['pickDate', {}, '2024 Feb 29', { date: '2024-02-29' }],
      ['pickMonth', '1999-12', '1999 Dec', { month: '1999-12' }],
      ['pickTime', '0:05', '00 05', { time: '00:05' }],
      ['pickDateTime', '2031-01-09 23:59', '2031 Jan 9 23 59', { datetime: '2031-01-09 23:59' }],
      ['popPicker', { data: PLACES }, '浙江', { items: [{ text: '浙江', value: 33 }] }],
    ]) {
      const outcome = await page.start(`ui.${api}`, params);
      expect(await page.shown()).to.equal(rows);
      expect(await page.locator('dialog input, dialog select').count()).to.equal(0);
      expect(await page.accept(outcome)).to.deep.equal(result);
    }
    for (const leave of [
      () => page.tapOn('Cancel'),
      () => page.touchscreen.tap(5, 5),
      () => page.keyboard.press('Escape'),
    ]) {
      const outcome = await page.start('ui.pickDate');
      await leave();
      expect((await outcome()).error.kind).to.equal('cancelled');
    }
  });

  it('name their wheels and rows in Chinese, and cut no row short on a narrow phone', async () => {
    page = await openPhone({ lang: 'zh-CN', context: { viewport: { width: 320, height: 480 } } });
    const outcome = await page.start('ui.pickDateTime', { datetime: '2024-03-05 09:05', title1: '出发日' });
    expect(await page.shown()).to.equal('2024年 3月 5日 09时 05分');
    expect(await page.getByRole('group', { name: '出发日' }).getByRole('slider').count()).to.equal(3);
    const isCut = (rows) => rows.some((row) => row.scrollWidth > row.clientWidth);
    expect(await page.locator('[role=slider] *').evaluateAll(isCut)).to.equal(false);
    for (const name of '年月日时分') await page.turn(name, 'ArrowDown');
    expect(await page.accept(outcome, '确定')).to.deep.equal({ datetime: '2025-04-06 10:06' });
  });

  it('follow a finger, snap to a row, take a tap on a row, and never move the page', async () => {
    page = await openPhone();
    await page.evaluate(() => (document.body.style.height = '300vh'));
    const outcome = await page.start('ui.pickDateTime', '2024-12-05 09:05');
    await page.drag('Year', 2.3);
    await page.reaches('Year', '2026');
    await page.drag('Month', 3);
    await page.drag('Day', -1.8);
    await page.reaches('Day', '3');
    expect(await page.shown()).to.equal('2026 Dec 3 09 05');
    await page.wheel('Hour').getByText('11').tap();
    expect(await page.accept(outcome)).to.deep.equal({ datetime: '2026-12-03 11:05' });
    expect(await page.evaluate(() => scrollY)).to.equal(0);
  });

  it('answer with the rows in the band when OK comes while a wheel moves', async () => {
    page = await openPhone();
    const data = NUMBERS.map((text) => ({ text, children: [`under ${text}`] }));
    const outcome = await page.start('ui.popPicker', data, 2);
    await page.wheel('Choose 1').evaluate((node, ROW) => {
      const ok = node.getRootNode().querySelector('button:last-child');
      node.addEventListener('scroll', () => {
        if (node.scrollTop < 3 * ROW) return;
        self.passing = Math.round(node.scrollTop / ROW);
        ok.click();
      });
      node.scrollTo({ top: 2999 * ROW, behavior: 'smooth' });
    }, ROW);
    const { items } = (await outcome()).result;
    const passing = await page.evaluate(() => self.passing);
    expect(items.map(({ text }) => text)).to.deep.equal([`${passing}`, `under ${passing}`]);

    const date = await page.start('ui.pickDate', '2023-01-31');
    const lift = await page.hold('Month', 1.3);
    await page.reaches('Month', 'Feb');
    await page.keyboard.press('Enter');
    await lift();
    expect(await date()).to.deep.equal({ result: { date: '2023-02-28' } });
  });

  it('take the tap on OK that stops a fling, but not a finger that slides off it', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.popPicker', NUMBERS);
    const { x, y, width } = await page.getByRole('button', { name: 'OK' }).boundingBox();
    const ok = { x: x + width - 20, y: y + 20 };
    await page.swipe([ok, { ...ok, y: ok.y - 40 }, { ...ok, y: ok.y - 80 }], 0.2).then((lift) => lift());
    expect(await page.dialogs()).to.equal(1);
    const lift = await page.hold('Choose', 5, 0.01);
    await Promise.all([lift(), page.touchscreen.tap(ok.x, ok.y)]);
    expect((await outcome()).result.items[0].value).to.be.above(0);
  });

  it('have the days of the month and year, and keep the day that the user chose', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.pickDate', '2000-01-31');
    for (const [name, key, rows] of [
      ['Month', 'ArrowDown', '2000 Feb 29'],
      ['Year', 'Home', '1900 Feb 28'],
      ['Year', 'End', '2100 Feb 28'],
      ['Month', 'ArrowDown', '2100 Mar 31'],
      ['Month', 'ArrowDown', '2100 Apr 30'],
      ['Day', 'ArrowUp', '2100 Apr 29'],
      ['Month', 'ArrowDown', '2100 May 29'],
    ]) {
      await page.turn(name, key);
      expect(await page.shown()).to.equal(rows);
    }
    expect(await page.accept(outcome)).to.deep.equal({ date: '2100-05-29' });
  });

  it('keep to the given years', async () => {
    page = await openPhone();
    for (const [params, keys, date] of [
      [{ beginYear: 2020, endYear: 2021, datetime: '2030-01-01' }, ['ArrowDown'], '2021-12-31'],
      [{ beginYear: 2020, endYear: 2021, datetime: '1990-05-05' }, ['PageUp'], '2020-01-01'],
      [{ beginYear: 2024, endYear: 2024, datetime: '2024-05-05' }, ['End'], '2024-05-05'],
      [
        { beginYear: 1, endYear: 9999, datetime: '2024-02-29' },
        ['Home', 'PageDown', 'ArrowUp', 'ArrowUp'],
        '0004-02-29',
      ],
    ]) {
      const outcome = await page.start('ui.pickDate', params);
      await page.turn('Year', ...keys);
      expect(await page.accept(outcome)).to.deep.equal({ date });
    }
  });

  it('start each layer afresh under a changed one, and stop at an item without children', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.popPicker', PLACES, 3);
    for (const [name, key, rows] of [
      ['Choose 3', 'ArrowDown', '浙江 杭州 滨江'],
      ['Choose 1', 'ArrowUp', '浙江 杭州 滨江'],
      ['Choose 2', 'ArrowDown', '浙江 宁波 海曙'],
      ['Choose 1', 'End', '江苏 南京 玄武'],
      ['Choose 1', 'ArrowUp', '澳门'],
    ]) {
      await page.turn(name, key);
      expect(await page.shown()).to.equal(rows);
    }
    expect(await page.getByRole('slider').count()).to.equal(1);
    expect(await page.accept(outcome)).to.deep.equal({ items: [{ text: '澳门', value: { id: 82 } }] });
  });

  it('work by keyboard alone, with 3,000 items that a screen reader meets as one control', async () => {
    page = await openPhone();
    const outcome = await page.start('ui.popPicker', [{ text: 'All', children: NUMBERS }], 2);
    const ring = () => page.locator('[role=slider]:focus').evaluate((node) => getComputedStyle(node).outlineStyle);
    expect(await ring()).to.equal('none');
    for (const key of ['Tab', 'End', 'PageUp', 'ArrowLeft', 'ArrowUp', 'ArrowRight']) await page.keyboard.press(key);
    expect(await page.shown()).to.equal('All 2993');
    expect(await ring()).to.equal('auto');
    const { nodes } = await page.session.send('Accessibility.getFullAXTree');
    const sliders = nodes.filter(({ role }) => role?.value === 'slider');
    expect(sliders.map(({ name, value }) => [name.value, value.value])).to.deep.equal([
      ['Choose 1', 0],
      ['Choose 2', 2993],
    ]);
    expect(nodes.filter(({ ignored }) => !ignored).length).to.be.below(50);
    await page.keyboard.press('Enter');
    expect((await outcome()).result.items[1]).to.deep.equal({ text: '2993', value: 2993 });
  });

  it('stand at their value after waiting for their turn, and after the page has redrawn its body', async () => {
    page = await openPhone();
    await page.start('ui.alert', 'First');
    await page.start('ui.pickTime', '14:30');
    await page.tapOn('OK');
    expect(await page.shown()).to.equal('14 30');
    await page.turn('Hour', 'ArrowDown');
    await page.evaluate(() => void (document.body.textContent = ''));
    expect(await page.shown()).to.equal('15 30');
  });

  it('keep long text on its row, and their buttons and band on a small screen, upright or on its side', async () => {
    page = await openPhone();
    const long = 'Long words\n很长的文字'.repeat(40);
    for (const [width, height] of [
      [320, 480],
      [480, 260],
    ]) {
      await page.setViewportSize({ width, height });
      for (const call of [
        ['ui.popPicker', { title: long, layer: 2, data: [{ text: long, children: [long, '', 'x'.repeat(500)] }] }],
        ['ui.pickDateTime', { title1: long, title2: long }],
      ]) {
        await page.start(...call);
        await page.getByRole('slider').last().press('End');
        await page.shown();
        const hidden = await page.locator('dialog button, [role=slider]').evaluateAll((nodes) =>
          nodes.filter((node) => {
            const { x, y, width, height } = node.getBoundingClientRect();
            return width < 44 || !node.contains(node.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
          }),
        );
        expect(hidden, `${call[0]} at ${width}`).to.deep.equal([]);
        await page.tapOn('OK');
      }
    }
  });
});
