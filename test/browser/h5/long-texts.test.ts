// Every pattern of the browser platform reads one of these texts. One that is quadratic would need minutes for each.
import { expect } from 'chai';
import fc from 'fast-check';
import { isChinese } from '../../../platforms/shared/language.js';
import { repetitiveText } from '../../platforms/bridge/repetitive-text.js';
import { holdNavigation, open } from './open.js';

/** Each piece alone, which is the worst case of most patterns, and some mixtures. */
const check = (pieces, test) =>
  fc.assert(fc.asyncProperty(repetitiveText(pieces), test), {
    seed: 22,
    numRuns: pieces.length + 3,
    examples: pieces.map((piece) => [`${piece.repeat(300_000 / piece.length)}!`]),
    endOnFailure: true,
  });

describe('a long repetition of any short text, in h5', () => {
  it('is read as a language tag', () =>
    check([' ', 'zh', '-'], async (tag) => {
      const start = tag.trimStart();
      expect(isChinese(tag)).to.equal(start.startsWith('zh') && start[2] !== 'z');
    }));

  it("is read as an icon's colour, a prompt's text and a month that is typed", async () => {
    const page = await open({
      // As in desktop Safari, which has no month input.
      init: () => Object.defineProperty(HTMLInputElement.prototype, 'type', { get: () => 'text' }),
    });
    await check(['a', '0', '-', '\n'], async (text) => {
      const found = await page.evaluate(async (text) => {
        const shown = (selector) => document.querySelector('quick-ui').shadowRoot.querySelector(selector);
        const [front, behind] = [new AbortController(), new AbortController()];
        track(quick.ui.pickMonth({ signal: front.signal }));
        // These are built at once, but never shown: the browser would take long to lay such a text out.
        const { signal } = behind;
        track(quick.ui.prompt({ text, signal }));
        track(quick.ui.popWindow({ titleItems: ['A'], iconItems: ['./a.svg'], iconFilterColor: text, signal }));
        const field = Object.defineProperty(shown('input'), 'value', { value: text });
        field.oninput();
        const { customError } = field.validity;
        behind.abort();
        front.abort();
        return [customError, ...(await Promise.all(calls.splice(0))).map(({ error }) => error.kind)];
      }, text);
      expect(found).to.eql([true, 'aborted', 'aborted', 'aborted']);
    });
  });

  it('is read as the address of a mail, and as the name of a header', async () => {
    const page = await open({ init: holdNavigation });
    await check([' ', '%', 'content-type'], async (text) => {
      await page.call('device.sendMail', { mail: `a${text}` });
      expect(await page.evaluate(() => visited.pop().slice(0, 8))).to.equal('mailto:a');
      const upload = (text) =>
        calls[track(quick.util.upload({ url: '/', file: new Blob(), headers: { [`${text}:`]: '' } }))];
      expect((await page.evaluate(upload, text)).error.kind).to.equal('invalid-params');
    });
  });
});
