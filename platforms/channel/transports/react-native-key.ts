// Android names the sender of a message by its origin, and that of a file: page is "null", like that of any
// sandboxed frame or data: page. So the app hands a key to the top page, if that is a file:, which sends it back.

export const offerOf = (key: string): string => `{"quick":"key","key":"${key}"}`;

export const keyIn = (text: string): string | undefined => /^\{"quick":"key","key":"(\w+)"\}$/.exec(text)?.[1];

/** How a message with the key ends. To the wire format it is one more unknown field. */
export const endingOf = (key: string): string => `,"key":"${key}"}`;

export function makeKey(): string {
  // React Native has no `crypto` unless the app adds it.
  const numbers =
    typeof crypto === 'object' && crypto.getRandomValues
      ? Array.from(crypto.getRandomValues(new Uint32Array(4)))
      : Array.from({ length: 4 }, () => Math.floor(Math.random() * 2 ** 32));
  return numbers.map((number) => number.toString(36)).join('');
}
