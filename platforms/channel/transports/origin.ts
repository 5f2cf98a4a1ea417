import { checkOptions, type Rule } from '../../../src/core/helpers/index.js';

/** The scheme, host and port of a URL. Not `new URL`: React Native's has no `origin`, and it hides custom schemes. */
export function originOf(url: string): string | undefined {
  const origin = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/.exec(url.toLowerCase())?.[0];
  if (origin?.startsWith('http:')) return origin.replace(/:80$/, '');
  if (origin?.startsWith('https:')) return origin.replace(/:443$/, '');
  return origin;
}

/** A scheme, then a host name or an IPv6 address, and perhaps a port. */
const EXACT = /^[a-z][a-z\d+.-]*:\/\/([\w.-]+|\[[\da-f:.]+])(:\d+)?\/?$/i;

const ORIGIN: Rule = {
  expected: 'one exact origin in ASCII, such as "https://app.example.com"',
  test: (value) => typeof value === 'string' && (value.toLowerCase() === 'file://' || EXACT.test(value)),
  required: true,
};

/** Checks a transport's options, and returns their origin as an engine would write it. */
export function readOrigin(owner: string, options: { origin: string }): string {
  checkOptions(owner, options ?? {}, { origin: ORIGIN });
  return originOf(options.origin)!;
}
