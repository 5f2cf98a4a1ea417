import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { h5 } from '../../platforms/h5/index.js';
import { QuickError } from '../../src/index.js';
import { replay } from '../../src/testing/index.js';
import { rejection, setUp } from '../support/helpers.js';

// Users keep their tapes: every release must read this file as it is. A new version gets a new file.
const bytes = readFileSync(new URL('fixtures/version-1.tape.json', import.meta.url));
const text = bytes.toString();

describe('a tape of version 1', () => {
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const forms = {
    'as an object': JSON.parse(text),
    'as text': text,
    'with a byte-order mark and CRLF': `\uFEFF${text.replace(/\n/g, '\r\n')}`,
    'as bytes': bytes,
    'as bytes with a byte-order mark': Buffer.from(`\uFEFF${text}`),
    'as an ArrayBuffer': new Uint8Array(bytes).buffer,
    'in UTF-16LE': utf16,
    'in UTF-16BE': Buffer.from(utf16).swap16(),
  };
  for (const date of [
    '2025-03-01T13:30:00+05:30',
    '2025-03-01T13:30+0530',
    '2025-03-01 16:00:00.000000+08',
    '2025-02-28T23:00:00,0-09:00',
    '20250301T080000Z',
    '2025-03-01t08:00:00z',
  ]) {
    forms[`with its date written as ${date}`] = text.replace('2025-03-01T08:00:00.000Z', date);
  }
  for (const [form, source] of Object.entries(forms)) {
    it(`replays ${form}`, async () => {
      const { quick } = setUp({ platforms: [h5()] });
      quick.extendApi('pay', { namespace: 'charge', os: ['quick'] });
      replay(quick, source);
      expect([await quick.auth.getToken(), quick.canIUse('util.share')]).to.eql([
        { access_token: '[redacted]' },
        false,
      ]);
      let ended;
      const tap = await new Promise((success) => {
        ended = new Promise((complete) => quick.navigator.setRightBtn({ text: '支付', success, complete }));
      });
      expect(tap).to.eql({ which: 0 });
      expect(await rejection(quick.util.scan()))
        .to.be.instanceOf(QuickError)
        .and.include({ kind: 'host', code: 0, os: 'quick', msg: '相机被占用' });
      expect(await quick.pay.charge({ cents: 1250, pin: 1234 })).to.eql([
        ...['Café', new Date('2025-03-01T08:00:00Z'), undefined, -Infinity, 9007199254740993n],
        ...[new Map([['a', 1]]), new Set([1]), new Uint8Array([1, 255]), new Uint8Array([7]).buffer],
        ...[{ $type: 'mine' }, '[object File]', 0],
      ]);
      await ended;
    });
  }

  function edited(change) {
    const tape = JSON.parse(text);
    change(tape, tape.steps);
    return tape;
  }
  const faults = [
    [edited((tape) => (tape.version = 2)), 'has version 2, and this release reads up to 1; update quick-dispatch'],
    [edited((tape) => (tape.version = '1')), 'its version must be a whole number, received "1"'],
    [text.slice(0, 400), 'is damaged: it is not JSON'],
    [' \n', 'is empty'],
    ['tapes/checkout.tape.json', 'is a path'],
    [undefined, 'must be what record(quick).stop() returns'],
    [{ stop() {} }, 'this has no "format"'],
    [utf16.toString(), 'looks like UTF-16'],
    [Buffer.from(text.replace(/[^\0-\xff]/g, ''), 'latin1'), 'is not valid UTF-8'],
    [edited((tape) => delete tape.steps), 'it has no list of steps'],
    [edited((tape) => (tape.unsupported = 'a')), 'unsupported must be a list'],
    [edited((_, steps) => (steps[1] = null)), 'at steps[1]: it is not an object'],
    [edited((_, steps) => delete steps[1].id), 'its id is not a whole number'],
    [edited((_, steps) => steps.shift()), 'at steps[0]: no call with the id 1 comes before it'],
    [edited((_, steps) => (steps[2].id = 1)), 'an earlier call has the id 1 too'],
    [edited((_, steps) => delete steps[0].api), 'a call needs an api and an os'],
    [edited((_, steps) => (steps[0].args = {})), 'a call needs a list of args'],
    [edited((_, steps) => (steps[1].type = 'reply')), 'no step has the type "reply"'],
    [edited((_, steps) => (steps[3].result = 1)), '"result" is no field of it'],
    [edited((_, steps) => steps.push(steps[1])), '"result" cannot follow "result" for call 1'],
    [
      text.replace('2025-03-01T08:00:00.000Z', '01/03/2025'),
      'at steps[8]: {"$type":"date","value":"01/03/2025"} is not',
    ],
    [text.replace('08:00:00.000Z', '08:00:00'), 'T08:00:00"} is not an ISO date and time with a zone'],
    [text.replace('2025-03-01T', '2025-13-01T'), '2025-13-01T08:00:00.000Z"} is not an ISO date'],
    [utf16.subarray(0, -1), 'is not valid UTF-16LE'],
  ];
  for (const [source, reason] of faults) {
    it(`is refused at once: ${reason}`, () => {
      const { quick } = setUp({ platforms: [h5()] });
      expect(() => replay(quick, source)).to.throw(QuickError, reason);
      expect(quick.canIUse('auth.getToken')).to.equal(false);
    });
  }
});
