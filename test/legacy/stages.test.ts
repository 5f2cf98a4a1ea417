import { expect } from 'chai';
import sinon from 'sinon';
import { oldPage } from './old-page.js';

describe('a stage on a page with the script-tag files', () => {
  async function pageWithApis() {
    const { quick, window } = await oldPage();
    const warn = sinon.stub(window.console, 'warn');
    const names = ['save', 'load'];
    quick.extendModule(
      'order',
      names.map((namespace) => ({ namespace, os: ['h5'], answers: 'return', runCode: () => namespace })),
    );
    return { quick, warnings: () => warn.args.map(([text]) => text) };
  }

  it('skips the APIs in except', async () => {
    const { quick, warnings } = await pageWithApis();
    quick.use('order.*', async (_call, next) => `${await next()}!`, { except: 'order.load' });
    expect([await quick.order.save(), await quick.order.load(), warnings()]).to.eql(['save!', 'load', []]);
  });

  it('gets one warning for each misspelt name', async () => {
    const { quick, warnings } = await pageWithApis();
    quick.use((_call, next) => next(), { only: 'storge.*', os: 'wechat' });
    await Promise.all([quick.order.save(), quick.order.load()]);
    expect(warnings()).to.have.length(2);
    expect(warnings().join())
      .to.include('storage.*')
      .and.to.match(/\bwx\b/);
  });
});
