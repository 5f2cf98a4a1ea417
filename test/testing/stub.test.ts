import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import { expect } from 'chai';
import sinon from 'sinon';
import * as z from 'zod';
import { h5 } from '../../platforms/h5/index.js';
import { stubApi } from '../../src/testing/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('stubApi', () => {
  const inNode = () => setUp({ platforms: [h5()] });

  it('stands behind defaults and validation, where the API is unsupported, until restored', async () => {
    const { quick } = inNode();
    const confirm = sinon.stub().resolves({ which: 1 });
    const restore = stubApi(quick, 'ui.confirm', confirm);
    expect([quick.canIUse('ui.confirm'), await quick.ui.confirm('Sure?')]).to.eql([true, { which: 1 }]);
    expect((await rejection(quick.ui.confirm({ buttonLabels: [] }))).kind).to.equal('invalid-params');
    expect(confirm.args).to.eql([[{ message: 'Sure?', title: '', cancelable: 1 }]]);
    restore();
    expect([quick.canIUse('ui.confirm'), (await rejection(quick.ui.confirm())).kind]).to.eql([false, 'unsupported']);
  });

  it('holds in any environment, for a function taken earlier, and for an API that nothing implements', async () => {
    const { quick } = inNode();
    const { getToken } = quick.auth;
    stubApi(quick, 'auth.getToken', function () {
      return this.call.os;
    });
    expect(await getToken()).to.equal('h5');
    quick.os.dd = true;
    expect(await getToken()).to.equal('dd');
  });

  it('settles with what any kind of function returns or throws', async () => {
    const { quick } = setUp();
    const run = define(quick, {});
    const failure = new Error('no');
    const silent = [sinon.spy(), sinon.stub(), sinon.fake(), mock.fn(), (..._args) => {}, (_a, _b, _c) => {}];
    for (const fn of [...silent, sinon.stub().throws(failure), sinon.stub().rejects(failure)]) {
      stubApi(quick, 't.run', fn);
      expect(await run().catch((error) => error)).to.equal(silent.includes(fn) ? undefined : failure);
    }
    stubApi(quick, 't.run', (...args) => args);
    expect(await run('a', 2)).to.eql(['a', 2]);
  });

  it("has its result checked by a `result` schema, as the host's would be", async () => {
    const { quick } = setUp();
    const run = define(quick, { result: z.object({ receipt: z.string().trim() }) });
    stubApi(quick, 't.run', () => ({ receipt: ' r1 ' }));
    expect(await run()).to.eql({ receipt: 'r1' });
    stubApi(quick, 't.run', sinon.stub());
    expect((await rejection(run())).message).to.contain('result must be an object, received undefined');
  });

  it('nests, is restored in any order, and can call through', async () => {
    const { quick } = setUp();
    const run = define(quick, { runCode: () => 'real' });
    const [first, second, third] = ['a', 'b', 'c'].map((name) =>
      stubApi(quick, 't.run', async function () {
        return `${name} ${await this.fallback()}`;
      }),
    );
    expect(await run()).to.equal('c b a real');
    second();
    second();
    expect(await run()).to.equal('c a real');
    [first, third].forEach((restore) => restore());
    expect(await run()).to.equal('real');
  });

  it('fires a listener through its `this`', async () => {
    const { quick } = inNode();
    const [button, success] = [sinon.spy(), sinon.spy()];
    stubApi(quick, 'navigator.setRightBtn', button);
    await quick.navigator.setRightBtn({ text: 'Save', success });
    button.lastCall.thisValue.emit({ which: 0 });
    expect(success.args).to.eql([[{ which: 0 }]]);
  });

  it('refuses a name or a stub that cannot work', () => {
    const { quick } = inNode();
    expect(() => stubApi(quick, 'storage.get', () => {})).to.throw('there are storage.getItem, storage.setItem');
    expect(() => stubApi(setUp().quick, 'ui.alert', () => {})).to.throw('add a platform');
    expect(() => stubApi(quick, 'ui.alert', { which: 0 } as any)).to.throw('the stub must be a function');
    expect(() => stubApi(quick, quick.ui.alert, () => {})).to.throw('a name such as "ui.confirm"');
    expect(() => stubApi(quick.ui, 'alert', () => {})).to.throw('stubApi takes the instance');
  });

  describe('for a user who tries to replace the property', () => {
    const manual = readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8');
    const tries = {
      "sinon.spy(quick.ui, 'alert')": (ui) => sinon.spy(ui, 'alert'),
      "sinon.stub(quick.ui, 'alert')": (ui) => sinon.stub(ui, 'alert'),
      "sinon.replace(quick.ui, 'alert', fake)": (ui) => sinon.replace(ui, 'alert', sinon.fake()),
      "mock.method(quick.ui, 'alert')": (ui) => mock.method(ui, 'alert'),
      'quick.ui.alert = fake': (ui) => (ui.alert = sinon.fake()),
    };
    for (const [code, attempt] of Object.entries(tries)) {
      it(`${code} fails aloud, with words that the manual quotes`, () => {
        const { quick, reported } = inNode();
        const { alert } = quick.ui;
        try {
          attempt(quick.ui);
        } catch (error) {
          reported.push(error);
        }
        const row = manual.split('\n').find((line) => line.startsWith(`| \`${code}\``));
        expect(reported[0].message).to.contain(/"(.+)"/.exec(row)[1]);
        expect(quick.ui.alert).to.equal(alert);
      });
    }
  });
});
