import { expect } from 'chai';
import { resolveUrl, withQuery } from '../../src/catalog/index.js';

describe('resolveUrl', () => {
  for (const [path, expected, page = 'https://h.test/app/a/b.html?old=1'] of [
    ['./x.html', 'https://h.test/app/a/x.html'],
    ['../x.html', 'https://h.test/app/x.html'],
    ['x.html', 'https://h.test/app/x.html'],
    ['', 'https://h.test/app/'],
    ['/x.html', 'https://h.test/x.html'],
    ['//c.test/x', 'https://c.test/x'],
    ['myapp://x', 'myapp://x'],
    ['HTTP://c.test/', 'HTTP://c.test/'],
    ['httpdocs/x.html', 'https://h.test/app/httpdocs/x.html'],
    ['c/../x.html', 'https://h.test/app/a/x.html'],
    ['./x.html?r=../y', 'https://h.test/app/a/x.html?r=../y'],
    ['x.html?r=/../y', 'https://h.test/app/x.html?r=/../y'],
    ['#/route', 'https://h.test/app/a/b.html?old=1#/route'],
    ['x.html', 'https://h.test/x.html', 'https://h.test/index.html'],
    ['x.html', 'file:///android_asset/x.html', 'file:///android_asset/examples/index.html'],
  ]) {
    it(`makes "${path}" ${expected}`, () => expect(resolveUrl(path, page)).to.equal(expected));
  }

  for (const [path, page] of [
    ['//[', 'https://h.test/app/'],
    ['//h.test:8080/x', 'file:///android_asset/index.html'],
    ['x.html', 'about:srcdoc'],
  ]) {
    it(`says that "${path}" is no URL on ${page}`, () => {
      const error = expect(() => resolveUrl(path, `${page}?token=1`)).to.throw(TypeError);
      error.with.property('message', `resolveUrl: "${path}" is not a URL on the page ${page}`);
    });
  }
});

describe('withQuery', () => {
  for (const [url, data, expected] of [
    ['x.html', { q: 'a&b=c +%' }, 'x.html?q=a%26b%3Dc%20%2B%25'],
    ['x.html#/r?k', { a: 0 }, 'x.html?a=0#/r?k'],
    ['x.html?a=1', { list: [1, 2], none: null, object: { b: 1 } }, 'x.html?a=1&list=1%2C2&object=%7B%22b%22%3A1%7D'],
    ['x.html', {}, 'x.html'],
  ] as any) {
    it(`gives ${expected}`, () => expect(withQuery(url, data)).to.equal(expected));
  }
});
