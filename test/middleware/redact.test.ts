import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import * as z from 'zod';
import { withoutReceived, withoutValues } from '../../middleware/helpers/issues.js';
import { redactText } from '../../middleware/helpers/redact-text.js';
import { isSecretApi, isSecretKey } from '../../middleware/helpers/secrets.js';
import { redact } from '../../middleware/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('redact', () => {
  const texts = [
    ['{"credentials":{"key":"S3","on":true},"n":1}', '{"credentials":{"key":"[redacted]","on":true},"n":1}'],
    ['{"tokens":["S3",7]}', '{"tokens":["[redacted]","[redacted]"]}'],
    ['{"token" : "S3"}', '{"token":"[redacted]"}'],
    ['{"to\\u006ben":"S3"}', '{"token":"[redacted]"}'],
    ['{"body":"{\\"pwd\\":\\"S3\\"}"}', '{"body":"{\\"pwd\\":\\"[redacted]\\"}"}'],
    ['"{\\"pwd\\":\\"S3\\"}"', '"{\\"pwd\\":\\"[redacted]\\"}"'],
    ['[["Cookie","S3"],["Accept","*/*"]]', '[["Cookie","[redacted]"],["Accept","*/*"]]'],
    ['{"url":"/f?sign=S3","total":2}', '{"url":"/f?sign=[redacted]","total":2}'],
    ['{"url":"\\/f?a=1\\u0026sign=S3"}', '{"url":"/f?a=1&sign=[redacted]"}'],
    ['{"ticketPrice":12.5}', '{"ticketPrice":"[redacted]"}'],
    ['{"id":9007199254740993001,"otp":1234567890123456789}', '{"id":9007199254740993001,"otp":"[redacted]"}'],
    ['{"__proto__":{"token":"S3"}}', '{"__proto__":{"token":"[redacted]"}}'],
    ['\uFEFF{"token":"S3"}', '\uFEFF{"token":"[redacted]"}'],
    [
      '[pay] 401: {"secret":{"a":"S3"},"why":"old"} (twice)',
      '[pay] 401: {"secret":{"a":"[redacted]"},"why":"old"} (twice)',
    ],
    ['{"token":"S3"}\n{"pin": 12.5,"n":1}', '{"token":"[redacted]"}\n{"pin":"[redacted]","n":1}'],
    ['{"n":1,"token":"S3', '{"n":1,"token":"[redacted]"'],
    ['{"n":1,"secret":{"a":"S3"', '{"n":1,"secret":"[redacted]"'],
    ['{"body":"{\\"pwd\\":\\"S3', '{"body":"{\\"pwd\\":"[redacted]"'],
    ['got "secret": {"a":"S3"} here', 'got "secret":"[redacted]" here'],
    ['password=S3&user=a', 'password=[redacted]&user=a'],
    ["user=a+b&password=it's;S3?&n=%7e", 'user=a+b&password=[redacted]&n=%7e'],
    ['https://bob:S3@host/a@b', 'https://bob:[redacted]@host/a@b'],
    ['redis://:S3@S3@host:6379', 'redis://:[redacted]@host:6379'],
    ['clone https://S3@host/repo failed', 'clone https://[redacted]@host/repo failed'],
    ['?user.token=S3', '?user.token=[redacted]'],
    ['?user[password]=S3&user%5Bpin%5D=S3', '?user[password]=[redacted]&user%5Bpin%5D=[redacted]'],
    ['/in?next=%2Fa%3Ftoken%3DS3%26n%3D1&b=2', '/in?next=%2Fa%3Ftoken%3D%5Bredacted%5D%26n%3D1&b=2'],
    ['/in?next=/a?token=S3#/route?otp=S3', '/in?next=/a?token=[redacted]#/route?otp=[redacted]'],
    ['/a?data={"token":"S3"}&n=1', '/a?data={"token":"[redacted]"}&n=1'],
    ['/a?token={"a":"S3"}&n=1', '/a?token=[redacted]&n=1'],
    ['/a;jsessionid=S3', '/a;jsessionid=[redacted]'],
    ['lang=en; token=S3; n=1', 'lang=en; token=[redacted]; n=1'],
    ['{"/a?sign=S3":{"n":1},"b":2}', '{"/a?sign=[redacted]":{"n":1},"b":2}'],
    ['Accept: */*\r\nauthorization: Bearer S3\r\nAge: 1', 'Accept: */*\r\nauthorization: [redacted]\r\nAge: 1'],
    ['sent Cookie: a=S3; b="S3"\nX-Api-Key: S3\nX-Id: 7', 'sent Cookie: [redacted]\nX-Api-Key: [redacted]\nX-Id: 7'],
    ['{"token":"S3","token":null}', '{"token":null}'],
    ['[{"a":{"url":"/f?sign=S3"},"a" :1}]', '[{"a":1}]'],
    ['{"user.pin":"S3","user[otp]":1,"spin":2}', '{"user.pin":"[redacted]","user[otp]":"[redacted]","spin":2}'],
    ['["Accept","*/*","Cookie","S3"]', '["Accept","*/*","Cookie","[redacted]"]'],
    ['Api-Key: S3\nContent-Type: a/b', 'Api-Key: [redacted]\nContent-Type: a/b'],
    ["curl -H 'Authorization: Bearer S3'", "curl -H 'Authorization: [redacted]"],
    ['Cookie: a={"n":1}; id=S3\nAge: 1', 'Cookie: [redacted]\nAge: 1'],
    ['<a href="/f?sign=S3" token="S3 S3" />', '<a href="/f?sign=[redacted]" token=[redacted] />'],
  ];
  for (const [text, expected] of texts) {
    it(`turns ${JSON.stringify(text)} into ${JSON.stringify(expected)}`, () => {
      expect([redact(text), redact(expected)]).to.eql([expected, expected]);
    });
  }

  it('leaves a text without a secret exactly as it is', () => {
    const harmless = [
      '{ "a": 1.0, "token": null }',
      '["token","user"]',
      '{ "a": [{ "a": "b\\":" }], "b": {} }',
      '/token/list?q=%7e+100%&q=%E4',
      'li@a.example',
      'token: expired',
    ];
    for (const text of [...harmless, 'data:image/png;base64,AApwdA==', '//a.example/@li', 'a=1,'.repeat(99)]) {
      expect(redact(text)).to.equal(text);
    }
  });

  it('hides a value by its key or by the name beside it, and changes nothing in the original', () => {
    const value = (secret) => ({
      user: { idCard: secret, passwords: secret, since: new Date(5) },
      pairs: [['Authorization', secret]],
      list: [
        { name: 'X-Api-Key', value: secret },
        { name: 'Sign in', key: 'token', value: secret },
      ],
      flat: ['Accept', '*/*', 'Authorization', secret, 'X-Api-Key', secret],
      rawHeaders: ['token', secret],
      ...JSON.parse('{"__proto__":{"n":1}}'),
      kept: { keys: ['token', 'user'], chart: { name: 'Secret Garden', value: 3 } },
    });
    const original = value('S3');
    expect([redact(original, ['IDCARD']), original]).to.eql([value('[redacted]'), value('S3')]);
    expect(['?pin=1', '?pin=2'].map(redact as any)).to.eql(['?pin=[redacted]', '?pin=[redacted]']);
    expect(() => redact({}, 'idCard' as any)).to.throw('the keys must be a list of keys');
  });

  it('needs no Object.fromEntries, which Chrome 69 lacks', () => {
    const stub = sinon.stub(Object, 'fromEntries').value(undefined);
    const copy = redact({ '/a?sign=S3': '{"/b?sign=S3":1}' });
    stub.restore();
    expect(copy).to.eql({ '/a?sign=[redacted]': '{"/b?sign=[redacted]":1}' });
  });

  it('makes an error fit for a report, without the values that a validation quotes', async () => {
    const run = define(setUp().quick, { schema: z.object({ idCard: z.number() }), runCode() {} });
    const report = JSON.stringify(redact([await rejection(run({ idCard: 'S3' })), new TypeError('at /a?token=S3')]));
    expect(report).not.to.contain('S3');
    const [invalid, own] = JSON.parse(report);
    expect(invalid).to.include({ kind: 'invalid-params', api: 't.run' });
    expect(own).to.eql({ name: 'TypeError', message: 'at /a?token=[redacted]' });
  });

  it('hides or describes what it cannot read, and never throws', () => {
    const odd = {
      deep: `${'['.repeat(100_000)}"S3"${']'.repeat(100_000)}`,
      huge: 'x'.repeat(3_000_000),
      broken: Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('') }),
      map: new Map([['token', 'S3']]),
    };
    expect(redact(odd)).to.eql({
      deep: '[redacted]',
      huge: '[too large: 3000000 characters]',
      broken: '[unreadable]',
      map: '[object Map]',
    });
    expect(redact('?a=S3', () => JSON.parse(''))).to.equal('[redacted]');
  });

  it('finds a secret under any nesting of JSON, queries and messages, and keeps what stands beside it', () => {
    const wrappers = [
      (text) => JSON.stringify({ body: text }),
      (text) => JSON.stringify([1, text], null, 1),
      (text) => `https://a.example/?${new URLSearchParams({ n: '1', next: text })}#top`,
      (text) => `data=${encodeURIComponent(text)}&n=1`,
      (text) => `HTTP 400: ${JSON.stringify({ sent: text })}.`,
    ];
    const sources = [
      (key, secret) => JSON.stringify({ [key]: secret, note: 'KEPT' }),
      (key, secret) => JSON.stringify({ [key]: { list: [secret] }, note: 'KEPT' }),
      (key, secret) => JSON.stringify({ headers: [[key, secret]], note: 'KEPT' }),
      (key, secret) => JSON.stringify({ headers: ['Age', '1', key, secret], note: 'KEPT' }),
      (key, secret) => `{"a":${JSON.stringify({ [key]: secret })},"a":"KEPT"}`,
      (key, secret) => `${new URLSearchParams({ [key]: secret, note: 'KEPT' })}`,
      (key, secret) => JSON.stringify({ [`/a?${new URLSearchParams({ [key]: secret })}`]: 1, note: 'KEPT' }),
      (_key, secret) => `Authorization: Bearer ${secret}\nNote: KEPT`,
      (key, secret) => `https://bob:${encodeURIComponent(secret)}@a.example/KEPT`,
    ];
    const property = fc.property(
      fc.constantFrom(...sources),
      fc.array(fc.constantFrom(...wrappers), { maxLength: 4 }),
      fc.constantFrom('token', 'user.password', 'user[secret]', 'X-Api-Key', 'pin'),
      fc.string({ unit: 'grapheme-ascii' }),
      (source, layers, key, noise) => {
        const text = layers.reduce((inner, wrap) => wrap(inner), source(key, `S3CRET${noise}S3CRET`));
        expect(redact(text)).to.contain('KEPT').and.not.contain('S3CRET');
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('makes JSON text of JSON text, with the same values but for the secret', () => {
    const harmless = fc.jsonValue({ stringUnit: fc.constantFrom(...'a1 "\\{}[]:,?&=%/\n中') });
    const property = fc.property(harmless, (rest) => {
      const text = JSON.stringify({ rest, token: 'S3' });
      expect(redact(text)).to.equal(text.replace('S3', '[redacted]'));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

// No clock is read. On texts this long, a pattern that is quadratic would need minutes, and time the test out.
describe("the patterns that read users' text", () => {
  const pieces = [
    ...'"\\{}[]:,;=?&#%@/ a1',
    '\\"',
    '%25',
    '//',
    'token',
    'token=',
    '"token":',
    ', received "',
    ' (was ',
    'x-',
    "'",
    '.',
    'cookie: ',
  ];
  const some = (maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((list) => list.join(''));
  const repetitive = fc
    .tuple(some(2), some(3).filter(Boolean), some(1))
    .map(([start, unit, end]) => start + unit.repeat(200_000 / unit.length) + end);

  it('get through any long, repetitive text', () => {
    const property = fc.property(repetitive, (text) => {
      expect(redactText(`?pwd=S3 ${text}`, isSecretKey)).not.to.contain('S3');
      expect(redactText(text, isSecretKey)).to.be.a('string');
      expect(withoutValues(text)).not.to.contain(', received "');
      expect(text.startsWith(withoutReceived(text))).to.equal(true);
      expect([isSecretKey(`${text}token`), isSecretApi(`${text}x`)]).to.eql([true, false]);
    });
    fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
  });

  it('take any quoted value out of a message, and one whose quote is never closed', () => {
    const property = fc.property(some(8), (value) => {
      const message = `a must be 1, received ${JSON.stringify(value)}; b must be 2, received 3`;
      expect(withoutValues(message)).to.equal('a must be 1; b must be 2');
    });
    fc.assert(property, { seed: 1 });
    expect(withoutValues(`no file, received "C:${'\\a'.repeat(15_000_000)}; sorry`)).to.equal('no file; sorry');
  });
});
