// A test runner keeps a vendor's SDK loaded from one simulation to the next, and the SDK reads its client only once.
import { expect } from 'chai';
import { CLIENTS, openIn } from './open.js';

async function visitEach(clients) {
  const found = [];
  for (const [host, os] of clients) {
    quick.dispose();
    phone.restore();
    self.phone = simulateHost(host, { os });
    await start().config();
    const gave = { client: `${host} ${os}` };
    if (quick.canIUse('util.scan')) {
      phone.answer('util.scan', { resultData: `code of ${os}` });
      gave.scan = (await quick.util.scan()).resultData === `code of ${os}`;
    }
    if (quick.canIUse('util.selectImage')) {
      phone.answer('util.selectImage', { resultData: ['a', 'b'] });
      gave.photos = String((await quick.util.selectImage({ photoCount: 2 })).resultData) === 'a,b';
      phone.answer('util.selectImage', 'denied');
      gave.refusal = (await outcome(quick.util.selectImage())) === 'denied';
    }
    if (quick.canIUse('navigator.hookBackBtn')) {
      let taps = 0;
      const refusal = await quick.navigator.hookBackBtn({ success: () => taps++ }).catch((error) => error.message);
      if (!refusal) phone.fire('navigator.hookBackBtn');
      await new Promise((resolve) => setTimeout(resolve));
      // DingTalk's desktop client sends taps in a way that an SDK loaded on a phone cannot hear, and the reverse.
      const isMixed = host === 'dingtalk' && (os === 'desktop') !== (clients[0][1] === 'desktop');
      gave.back = isMixed ? /Give this test a file of its own/.test(refusal) : taps === 1;
    }
    found.push(gave);
  }
  return found;
}

describe('simulations in a row, in one page', () => {
  for (const first of ['android', 'ios', 'harmony', 'desktop', 'miniProgram']) {
    it(`each work, when the SDKs were loaded on ${first}`, async () => {
      const page = await openIn('capacitor');
      const clients = [...CLIENTS.filter(([, os]) => os === first), ...CLIENTS];
      const found = await page.evaluate(visitEach, clients);
      expect(found).to.have.length(clients.length);
      expect(found.filter((gave) => Object.values(gave).includes(false))).to.eql([]);
      expect(page.errors).to.eql([]);
    });
  }
});
