import { expect } from 'chai';
import { open } from './open.js';

describe('h5 storage in Chromium', () => {
  const stored = (page) => page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort())).then(JSON.parse);

  // Users' browsers hold data in this format. Changing an expectation here loses that data.
  it('keeps its format: plain keys, text as it is, and objects as JSON', async () => {
    const page = await open();
    await page.evaluate(() =>
      quick.storage.setItem({
        text: ' "你好" 😀\n',
        empty: '',
        number: 1.5,
        flag: false,
        nothing: null,
        missing: undefined,
        object: { a: [1, 'b'] },
        list: [1, 2],
        date: new Date(0),
      }),
    );
    expect(await stored(page)).to.deep.equal([
      ['date', '"1970-01-01T00:00:00.000Z"'],
      ['empty', ''],
      ['flag', 'false'],
      ['list', '[1,2]'],
      ['missing', 'undefined'],
      ['nothing', 'null'],
      ['number', '1.5'],
      ['object', '{"a":[1,"b"]}'],
      ['text', ' "你好" 😀\n'],
    ]);
  });

  it('takes keys that are named as the members of a promise or an object', async () => {
    const page = await open();
    const names = ['catch', 'then', 'finally', 'constructor', 'toJSON', '__proto__', 'length', 'getItem'];
    const read = await page.evaluate(async (names) => {
      await quick.storage.setItem(Object.fromEntries(names.map((name) => [name, `my ${name}`])));
      return Object.entries(await quick.storage.getItem(names));
    }, names);
    expect(read).to.deep.equal(names.map((name) => [name, `my ${name}`]));
  });

  it('reads what other code wrote, as text, and null for an absent key', async () => {
    const page = await open();
    await page.evaluate(() => Object.assign(localStorage, { id: '12345678901234567890', user: '{"a":1}' }));
    await page.reload();
    const { result } = await page.call('storage.getItem', ['id', 'user', 'absent']);
    expect(result).to.deep.equal({ id: '12345678901234567890', user: '{"a":1}', absent: null });
  });

  it('removes one key or several, and no other', async () => {
    const page = await open();
    await page.call('storage.setItem', { a: 1, b: 2, c: 3, d: 4 });
    expect(await page.call('storage.removeItem', 'a')).to.deep.equal({ result: {} });
    await page.call('storage.removeItem', { key: ['b', 'c', 'absent'] });
    expect(await stored(page)).to.deep.equal([['d', '4']]);
  });

  it('takes keys that are also names of members', async () => {
    const page = await open();
    const keys = ['__proto__', 'length', 'getItem', 'then', 'success'];
    const read = await page.evaluate(async (keys) => {
      for (const key of keys) await quick.storage.setItem(key, `${key}!`);
      return Object.entries(await quick.storage.getItem(keys));
    }, keys);
    expect(read).to.deep.equal(keys.map((key) => [key, `${key}!`]));
  });

  it('leaves all old values in place when a write hits the quota', async () => {
    const page = await open();
    const { error, lengths } = await page.evaluate(async () => {
      await quick.storage.setItem({ shrinks: 'x'.repeat(3e6), grows: 'old' });
      track(quick.storage.setItem({ shrinks: '', fresh: 'new', grows: 'y'.repeat(3e6), huge: 'z'.repeat(4e6) }));
      return { ...(await calls[0]), lengths: Object.entries(localStorage).map(([key, { length }]) => [key, length]) };
    });
    expect(error.kind).to.equal('too-large');
    expect(error.message).to.contain('4000000 characters of "huge" pass the quota');
    expect(Object.fromEntries(lengths)).to.deep.equal({ shrinks: 3e6, grows: 3 });
  });

  it('makes a write that fits only as a whole', async () => {
    const page = await open();
    const lengths = await page.evaluate(async () => {
      await quick.storage.setItem('old', 'x'.repeat(4e6));
      await quick.storage.setItem({ fresh: 'y'.repeat(4e6), old: '' });
      return [localStorage.fresh.length, localStorage.old.length];
    });
    expect(lengths).to.deep.equal([4e6, 0]);
  });

  it('is unsupported in a sandbox that has none, where dialogs still work', async () => {
    const page = await open({ headers: { 'content-security-policy': 'sandbox allow-scripts' } });
    expect(await page.canIUse('storage.getItem')).to.equal(false);
    expect((await page.call('storage.setItem', 'a', 1)).error.kind).to.equal('unsupported');
    const outcome = await page.start('ui.prompt');
    await page.keyboard.type('a\n');
    expect(await outcome()).to.deep.equal({ result: { which: 1, content: 'a' } });
  });
});
