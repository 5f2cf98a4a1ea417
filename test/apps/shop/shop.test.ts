// A small shop with every recipe of docs/stage-recipes.md, built from the packed package and from a second one.
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { bundle, newPage, serve } from '../../support/browser.js';
import { inApp, newApp, packed, run, tool } from '../install.js';

/* global quick */

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const ORDERS = [
  { id: 42, name: 'tea', cents: 500 },
  { id: 43, name: 'cups', cents: 900 },
];

/** Compiles the second package as its own team would, and gives its tarball. */
async function packPay() {
  const folder = await inApp(here('pay'));
  await run(folder, tool('tsc'));
  return join(folder, (await run(folder, 'npm', 'pack')).split('\n').pop());
}

describe('the shop', () => {
  let app;
  before(async () => {
    app = await newApp((await packed()).tarball, await packPay(), 'typescript@5.4');
    await cp(here('app'), app, { recursive: true });
    await cp(here('../types/app/typed.ts'), join(app, 'typed.ts'));
  });

  /** Opens the page with a clock that stands still. Each request to the shop's server waits for the test to answer it. */
  async function open({ query = '', entry = "import './src/main.js'" } = {}) {
    const contents = `${entry}; import { quick } from './src/quick.js'; self.quick = quick;`;
    const script = await bundle('', { stdin: { contents, resolveDir: app }, format: 'esm', keepNames: true });
    const page = await newPage();
    const requests = [];
    const reports = [];
    let arrived = () => {};
    await page.route('**/api/**', (route) => {
      const request = route.request();
      const line = `${request.method()} ${new URL(request.url()).pathname}`;
      const answer = (json, status = 200) => route.fulfill({ status, json });
      const seen = { line, token: request.headers().authorization, body: request.postDataJSON(), answer };
      (line === 'POST /api/errors' ? reports : requests).push(seen);
      arrived();
    });
    async function take(list, line) {
      const find = () => list.findIndex((request) => request.line === line);
      while (find() < 0) await new Promise<void>((resolve) => (arrived = resolve));
      return list.splice(find(), 1)[0];
    }
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto((await serve({ '/': await readFile(join(app, 'index.html')), '/main.js': script })) + query);
    return Object.assign(page, {
      /** Those that the test has not taken. */
      requests,
      request: (line) => take(requests, line),
      report: async () => (await take(reports, 'POST /api/errors')).body,
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      sees: (text) => page.getByText(text).waitFor(),
      spins: () => page.getByText('Loading').isVisible(),
    });
  }

  async function load(page) {
    await page.press('Reload');
    await (await page.request('GET /api/orders')).answer(ORDERS);
    await page.sees('Remove tea');
  }

  it('compiles, and what must not compile does not, on TypeScript 5.4 and the newest', async () => {
    for (const tsc of [join(app, 'node_modules/.bin/tsc'), tool('tsc')]) expect(await run(app, tsc)).to.equal('');
  });

  it('refreshes the token once for calls that fail together, or late, and leaves a plain argument alone', async () => {
    const page = await open({ query: '?offers' });
    await page.press('Reload');
    await page.press('Sync quietly');
    const first = ['orders', 'offers', 'orders'];
    const refused = [];
    for (const path of first) refused.push(await page.request(`GET /api/${path}`));
    for (const request of refused.slice(0, 2)) await request.answer({}, 401);
    await (await page.request('POST /api/session')).answer('T1');
    const again = [await page.request('GET /api/orders'), await page.request('GET /api/offers')];
    await refused[2].answer({}, 401);
    again.push(await page.request('GET /api/orders'));
    expect(again.map(({ token }) => token)).to.eql(['T1', 'T1', 'T1']);
    for (const { line, answer } of again) await answer(line.endsWith('orders') ? ORDERS : ['Free mug']);
    await page.sees('Free mug');

    await page.press('Remove tea');
    await page.press('OK');
    expect((await page.request('DELETE /api/orders/42')).token).to.equal('T1');
    expect([page.requests, page.errors]).to.eql([[], []]);
  });

  it('gives up when the new token is refused too', async () => {
    const page = await open();
    await page.press('Reload');
    await (await page.request('GET /api/orders')).answer({}, 401);
    await (await page.request('POST /api/session')).answer('T1');
    await (await page.request('GET /api/orders')).answer({}, 401);
    expect((await page.report()).error.message).to.equal('Please sign in again');
    expect([page.requests, page.errors]).to.eql([[], []]);
  });

  it('spins from 300 ms until the last slow call has ended', async () => {
    const page = await open({ query: '?offers' });
    await page.press('Reload');
    const seen = [];
    for (const ms of [299, 1]) seen.push(await page.clock.runFor(ms).then(page.spins));
    await (await page.request('GET /api/offers')).answer([]);
    await page.evaluate(() => quick.storage.getItem('a'));
    seen.push(await page.spins());
    await (await page.request('GET /api/orders')).answer({}, 500);
    await page.report();
    expect([...seen, await page.spins(), page.errors]).to.eql([false, true, true, false, []]);
  });

  it('does not spin for a quick call, nor for one whose caller turns it off', async () => {
    const page = await open();
    await load(page);
    await page.press('Sync quietly');
    await page.request('GET /api/orders');
    await page.clock.runFor(5000);
    expect([await page.spins(), page.errors]).to.eql([false, []]);
  });

  it('toasts and reports a failure, without the card, but not a cancel', async () => {
    const page = await open();
    await load(page);
    await page.press('Pay');
    await (await page.request('POST /api/pay')).answer({}, 409);
    await page.press('Remove tea');
    await page.press('Cancel');
    expect(await page.getByText('That did not work').count()).to.equal(0);

    await page.press('Pay');
    await (await page.request('POST /api/pay')).answer({}, 502);
    const report = await page.report();
    expect(report).to.deep.include({ api: 'pay.charge', params: { cents: 1400, card: '[redacted]' } });
    expect(report.error).to.include({ kind: 'host', message: 'pay.charge: host error on h5: the bank answered 502' });
    await page.clock.runFor(200);
    await page.sees('That did not work');
    expect(page.errors).to.eql([]);
  });

  it('reports invalid parameters without the value that was received', async () => {
    const page = await open();
    await page.evaluate(() => quick.pay.charge({ cents: 1, card: 42424242 }).catch(() => {}));
    expect(JSON.stringify(await page.report()))
      .to.contain('card must be a string')
      .and.not.contain('4242');
  });

  it('has a name for each stage, in the order that the manual gives', async () => {
    const page = await open();
    const stages = 'normalize logging defaults toast report validate dedupe fee flag spinner dedupe auth';
    expect(await page.evaluate(() => quick.pipeline.join(' '))).to.equal(stages);
  });

  it('answers without the server while the flag is off', async () => {
    const page = await open();
    await load(page);
    await page.sees('No offers');
    expect(page.requests).to.eql([]);
  });

  it("pays once for a double tap, through the second package's stages", async () => {
    const page = await open();
    await load(page);
    await page.getByRole('button', { name: 'Pay' }).dblclick();
    const { body, answer } = await page.request('POST /api/pay');
    await answer({ receipt: 'R1' });
    await page.sees('Receipt R1');
    expect([body, page.requests, page.errors]).to.eql([{ cents: 1430, card: '4242 4242' }, [], []]);
  });

  describe('with the spinner on events$', () => {
    /** The subscriber comes while the first call is under way. */
    const LATE = `import { quick as early } from './src/quick.js';
      self.first = early.order.offers();
      await import('./src/stages/events-spinner.js')`;

    it('shows the real spinner, also when it starts during a call', async () => {
      const page = await open({ entry: LATE });
      await page.waitForFunction('self.quick');
      await page.evaluate('void (self.calls = [quick.order.list(), quick.order.remove(42)])');
      const seen = [await page.spins()];
      const endings = {
        'GET /api/offers': 'first',
        'GET /api/orders': 'calls[0]',
        'DELETE /api/orders/42': 'calls[1]',
      };
      for (const [line, call] of Object.entries(endings)) {
        await (await page.request(line)).answer([]);
        await page.evaluate(call);
        seen.push(await page.spins());
      }
      expect([seen, page.errors]).to.eql([[true, true, true, false], []]);
    });

    it('asks a simulated container to show it once, and to close it once', async () => {
      const entry = "import './container.js'; import './src/stages/events-spinner.js'";
      const page = await open({ entry });
      await page.clock.resume();
      await page.evaluate(() => quick.config());
      const calls = page.evaluate(() => Promise.all([quick.order.list(), quick.order.offers()]));
      for (const path of ['orders', 'offers']) await (await page.request(`GET /api/${path}`)).answer([]);
      await calls;
      await page.waitForFunction('asked.length >= 2');
      expect([await page.evaluate('asked'), page.errors]).to.eql([['show', 'close'], []]);
    });
  });
});
