// Every pattern of the vendors' platforms reads one of these texts. One that is quadratic would need minutes for each.
import { expect } from 'chai';
import fc from 'fast-check';
import { dingtalk } from '../../platforms/dingtalk/index.js';
import { wechat } from '../../platforms/wechat/index.js';
import { createQuick } from '../../src/index.js';
import { openClient } from '../support/vendor-page.js';

const TIMES = 100_000;

const unitOf = (...parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((unit) => unit.join(''));

/** Each part alone, which is the worst case of most patterns, and some mixtures. */
const check = (parts, test) =>
  fc.assert(fc.asyncProperty(unitOf(...parts), test), {
    seed: 22,
    numRuns: parts.length + 4,
    examples: parts.map((part) => [part]),
    endOnFailure: true,
  });

describe("a long repetition of any short text, in a vendor's platform", () => {
  it('is read as a user agent', () =>
    check(['DingTalk/', 'MicroMessenger/', 'wxwork/', '1', '.', ' '], async (unit) => {
      const userAgent = `Android DingTalk/${unit.repeat(TIMES)}`;
      expect(createQuick({ platforms: [dingtalk(), wechat()], userAgent }).os.dd).to.equal(true);
    }));

  for (const [vendor, method] of [
    ['dingtalk', 'biz.util.scan'],
    ['wechat', 'scanQRCode'],
  ]) {
    it(`is read as a failure of ${vendor}'s, and as a scanned code`, async () => {
      const run = await openClient(vendor);
      await check([':', ' ', 'fail', '(code 11)', 'api', 'EAN_', 'a'], async (unit) => {
        const found = await run(
          async ([method, unit, times]) => {
            const text = unit.repeat(times);
            host.fail(method, { errorCode: '3', errorMessage: text, err_msg: `scan:fail ${text}` });
            const { kind } = await outcome(quick.util.scan());
            host.answer(method, { text, resultStr: text });
            return [kind, (await quick.util.scan()).resultData === text];
          },
          [method, unit, TIMES],
        );
        expect(found[0]).to.be.oneOf(['host', 'cancelled']);
        expect(found[1]).to.equal(true);
      });
    });
  }

  it("is read as a file's path and name, a phone number and a picked date in DingTalk", async () => {
    const run = await openClient('dingtalk');
    await check(['.', 'a', '/Users/', '0', '-', '?'], async (unit) => {
      const found = await run(
        async ([unit, times]) => {
          const text = unit.repeat(times);
          host.messages.length = 0;
          await quick.util.openFile({ path: `a${text}!`, name: `${text}!` });
          await outcome(quick.device.callPhone(`1${text}#`));
          host.answer('biz.util.datepicker', { value: `2024-3-5 ${text}` });
          return [host.calls('biz.util.openDocument').length, await quick.ui.pickDate()];
        },
        [unit, TIMES],
      );
      expect(found).to.eql([1, { date: '2024-03-05' }]);
    });
  });

  it("is read as an image's data in WeChat", async () => {
    const run = await openClient('wechat', { client: 'ios' });
    await check(['data:', ' ', 'A', ','], async (unit) => {
      const previews = await run(
        async ([unit, times]) => {
          host.answer('getLocalImgData', { localData: unit.repeat(times) });
          return (await quick.util.cameraImage()).previews.length;
        },
        [unit, TIMES],
      );
      expect(previews).to.equal(1);
    });
  });
});
