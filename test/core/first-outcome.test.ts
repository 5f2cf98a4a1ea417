import { expect } from 'chai';
import sinon from 'sinon';
import { define, flush, setUp } from '../support/helpers.js';

const TIMES = { 'at once': (act) => act(), later: (act) => void setImmediate(act) };

for (const answers of ['callback', undefined]) {
  for (const [time, when] of Object.entries(TIMES)) {
    describe(`a runCode with answers ${answers} that acts ${time}`, () => {
      async function heard(act, isLongCb = false) {
        const { quick } = setUp();
        const log = [];
        const run = define(quick, {
          answers,
          isLongCb,
          runCode(_params, resolve, reject) {
            when(() => act({ context: this, resolve, reject }));
          },
        });
        await new Promise<void>((complete) =>
          run({ success: (value) => log.push(value), error: (error) => log.push(`failed: ${error}`), complete }),
        );
        await flush();
        return log;
      }

      it('keeps its result when it then ends with an error', async () => {
        expect(await heard(({ context, resolve }) => (resolve(1), context.end('late')))).to.eql([1]);
      });

      it('stays an ordinary call when it becomes a listener too late', async () => {
        expect(await heard(({ context, resolve }) => (resolve(1), (context.api.isLongCb = true)))).to.eql([1]);
      });

      it('fires no listener that has failed', async () => {
        const fail = ({ context, reject }) => (reject('no'), context.emit(1));
        expect(await heard(fail, true)).to.eql(['failed: no']);
        expect(await heard((tools) => (tools.resolve(), fail(tools)), true)).to.eql(['failed: no']);
      });

      it("keeps a listener's failure when it then ends", async () => {
        const act = ({ context, resolve, reject }) => (resolve(), reject('no'), context.end());
        expect(await heard(act, true)).to.eql(['failed: no']);
      });
    });
  }
}

describe('a runCode that passes resolve to another API', () => {
  it('hands nothing over when that is the error callback', async () => {
    const quick: any = setUp().quick;
    quick.extendApi('t', { namespace: 'inner', os: ['h5'], runCode: () => 1 });
    const runCode = (_params, resolve) => quick.t.inner({}, (value) => setImmediate(resolve, value + 1), resolve);
    expect(await define(quick, { runCode })()).to.equal(2);
  });

  it("gives a listener's firings to its caller's callback under answers: 'callback'", async () => {
    const quick: any = setUp().quick;
    let inner;
    quick.extendApi('t', {
      namespace: 'inner',
      os: ['h5'],
      isLongCb: true,
      runCode() {
        inner = { emit: this.emit, signal: this.call.signal };
      },
    });
    const success = sinon.spy();
    const controller = new AbortController();
    const run = define(quick, { answers: 'callback', runCode: (...args) => quick.t.inner(...args) });
    await run({ success, signal: controller.signal });
    inner.emit(1);
    inner.emit(2);
    controller.abort();
    expect([success.args, inner.signal.aborted]).to.eql([[[1], [2]], true]);
  });
});
