/** @jest-environment jsdom */
const { createQuick } = require('quick-dispatch');
const { container } = require('quick-dispatch/platforms/container');
const { h5 } = require('quick-dispatch/platforms/h5');
const { record, replay, simulateContainer } = require('quick-dispatch/testing');

test('this DOM has no TextDecoder', () => expect(typeof TextDecoder).toBe('undefined'));

test.each(['android', 'ios'])('a session in the simulated %s container replays from bytes', async (os) => {
  const native = simulateContainer({ os, handlers: { 't.echo': (data) => data } });
  const echo = { namespace: 'echo', os: ['quick'] };
  const phone = createQuick({ platforms: [container()] }).extendApi('t', echo);
  const params = { text: '你好 😀 100%' };
  await phone.config();
  const recording = record(phone);
  expect(await phone.t.echo(params)).toEqual(params);
  const bytes = Buffer.from(JSON.stringify(recording.stop()));
  phone.dispose();
  native.restore();

  const quick = createQuick().extendApi('t', echo);
  replay(quick, bytes);
  expect(await quick.t.echo(params)).toEqual(params);
});

test('a dialog that is not stubbed says what is missing, and what to do', async () => {
  const quick = createQuick({ platforms: [container(), h5()], logging: { level: 'silent' } });
  expect(quick.canIUse('ui.confirm')).toBe(false);
  await expect(quick.ui.confirm('Sure?')).rejects.toThrow(/dialog.*stubApi/);
});
