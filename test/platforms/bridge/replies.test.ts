import { expect } from 'chai';
import sinon from 'sinon';
import { invoke } from '../../../src/core/index.js';
import { CASES, CONTRACTS } from '../../support/conformance.js';
import { rejection } from '../../support/helpers.js';
import { cleanUp, crash, install, openPage, row, startApp, unwrap, withHints } from './support.js';

describe('bridge: replies, and the lack of one', () => {
  afterEach(cleanUp);

  it('parses the JSON text of objects and arrays only, and gives `result` the raw reply too', async () => {
    startApp('flutter', { run: ({ text }) => text });
    const { quick } = openPage(row({ result: (...both) => both }));
    const replies = { ' {"a":1}': { a: 1 }, '[1]': [1], '007': '007', '12': '12', null: 'null', '{oops': '{oops' };
    for (const [text, reply] of Object.entries(replies)) expect(await quick.t.run({ text })).to.eql([reply, text]);
  });

  it("unwraps before `result`, and leaves the team's own errors as they are", async () => {
    startApp('android', { run: (envelope) => envelope });
    const { quick } = openPage({ unwrap, ...row({ result: (data) => data + 1 }) });
    expect(await quick.t.run({ code: 0, data: 1 })).to.equal(2);
    expect(await rejection(quick.t.run({ code: 9, msg: 'declined' }))).to.eql(new Error('declined'));
  });

  it("takes no reply for a missing handler where replies have an envelope, but not for the catalogue's commands", async () => {
    startApp('flutter');
    const { quick } = openPage({ unwrap, methods: { 'ui.toast': 'showToast' } });
    expect((await rejection(quick.t.run())).message).to.match(
      /invalid result on app: the handler "t.run" gave no reply/,
    );
    expect(await quick.ui.toast('Saved')).to.eql({});
  });

  it("warns once of Flutter's null for a built-in command, unless its row has said what null means", async () => {
    const [settings, hints] = withHints();
    startApp('flutter');
    const methods = {
      'ui.toast': 'missing',
      'ui.showWaiting': { name: 'missing', silent: true },
      'runtime.clipboard': { name: 'missing', result: (_data, raw) => (raw === null ? crash() : {}) },
    };
    const { quick } = openPage({ unwrap, methods }, settings);
    await Promise.all([quick.ui.toast('a'), quick.ui.toast('b'), quick.ui.showWaiting()]);
    expect(hints())
      .to.have.length(1)
      .and.match(/^ui\.toast: the handler "missing" answered null/);
    expect((await rejection(quick.runtime.clipboard('a'))).message).to.equal('it broke');
  });

  it('never takes an empty answer for the result of a catalogue API that must give data', async () => {
    startApp('flutter');
    const apis = CONTRACTS.filter(([, { isLongCb }]) => !isLongCb).map(([api]) => api);
    const { quick } = openPage({ methods: Object.fromEntries(apis.map((api) => [api, 'missing'])) });
    for (const api of apis) {
      const [params, shape] = CASES[api];
      await invoke(quick, api, [params]).then(
        (result) => expect(shape.safeParse(result).success, api).to.equal(true),
        (error) =>
          expect([shape.safeParse({}).success, error.message], api).to.match(/^false.*"missing" gave no result/),
      );
    }
  });

  it('takes no empty reply for data when `result` has wrapped it, except from storage', async () => {
    const wrap = (key) => ({ name: 'run', result: (reply) => ({ [key]: reply }) });
    const run = sinon.stub();
    install({ Native: { run } });
    const { quick } = openPage({
      methods: {
        'util.scan': wrap('resultData'),
        'device.getNetWorkInfo': wrap('netWorkType'),
        'storage.getItem': wrap('a'),
      },
    });
    for (const nothing of [undefined, null, '']) {
      run.returns(nothing);
      expect((await rejection(quick.util.scan())).message).to.match(/invalid result.*"run" gave no result/);
      expect(await quick.storage.getItem('a')).to.eql({ a: nothing });
    }
    run.returns(0);
    expect(await quick.device.getNetWorkInfo()).to.eql({ netWorkType: 0 });
  });

  it('takes no answer to a question that does not say which button was pressed', async () => {
    const run = sinon.stub();
    install({ Native: { run } });
    for (const api of ['ui.confirm', 'ui.prompt', 'ui.actionSheet', 'ui.popWindow']) {
      const { quick } = openPage({ methods: { [api]: 'run' } });
      for (const reply of ['{}', '{"cancel":true}', '{"which":"0"}']) {
        run.returns(reply);
        expect((await rejection(invoke(quick, api, [CASES[api][0]]))).kind, api + reply).to.equal('invalid-result');
      }
    }
  });

  it('names the handler when `result` trips over an empty reply, and lets it judge one', async () => {
    startApp('flutter');
    const tripped = await rejection(openPage(row({ result: ({ id }) => id })).quick.t.run());
    expect(tripped.message).to.include('the handler "run" gave no reply');
    const judged = await rejection(openPage(row({ result: (text) => text ?? crash() })).quick.t.run());
    expect(judged.message).to.equal('it broke');
  });

  it('warns once of a handler that may be missing, where the bridge cannot tell', async () => {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const warn = sinon.stub(console, 'warn');
    startApp('wvjb-ios', { run() {} });
    await openPage(row({})).quick.t.run();
    const [missing, patient, disposed] = [{}, row({ name: 'slow', timeout: Infinity }), {}].map(
      (options) => openPage(options, { logging: { level: 'warn' } }).quick,
    );
    for (const quick of [missing, missing, patient, disposed, openPage({}, { logging: { level: 'silent' } }).quick])
      quick.t.run().catch(() => {});
    disposed.dispose();
    await clock.tickAsync(5000);
    expect(warn.args.filter(([first]) => typeof first === 'string'))
      .to.have.length(1)
      .and.match(/^t\.run: the handler "t\.run" has not answered/);
  });
});
