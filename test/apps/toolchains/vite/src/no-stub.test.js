import { expect, test } from 'vitest';
import { quick } from './quick.js';

test('a toast needs no stub', async () => {
  expect([quick.canIUse('ui.toast'), await quick.ui.toast('Saved')]).toEqual([true, {}]);
});

test('an API that this DOM cannot serve says so, and points to stubApi', async () => {
  expect(quick.canIUse('util.scan')).toBe(false);
  await expect(quick.util.scan()).rejects.toThrow(/stubApi/);
});
