// The address to which the vendor's consent page sends a page back.
import { textOf, type Fields } from '../fields.js';

export const unique = (name: string): string => `${name}-${Math.random().toString(36).slice(2, 10)}`;

/** Whatever the page's address holds already, the vendor adds its parameters last. A refusal has no code. */
export function returnAddress({ redirect_uri: address, state }: Fields, code: unknown): string {
  const url = new URL(textOf(address));
  const added = new URLSearchParams({ ...(!!code && { code: textOf(code) }), state: textOf(state) });
  url.search += `${url.search ? '&' : ''}${added}`;
  return url.href;
}
