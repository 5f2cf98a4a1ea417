/** @jest-environment jsdom */
const { createQuick } = require('quick-dispatch');
const { h5 } = require('quick-dispatch/platforms/h5');
const { stubApi } = require('quick-dispatch/testing');

test('a toast shows, and a dialog is stubbed', async () => {
  const quick = createQuick({ platforms: [h5()] });
  stubApi(quick, 'ui.confirm', jest.fn().mockResolvedValue({ which: 1 }));

  await quick.ui.toast('Saved');
  expect(await quick.ui.confirm('Sure?')).toEqual({ which: 1 });
  quick.dispose();
});
