import type { Call } from 'quick-dispatch';

declare module 'quick-dispatch' {
  interface CallMeta {
    token?: string;
  }
}

export class Unauthorized extends Error {}

/** Asks the shop's server, with the token that the auth stage gave the call. */
export async function request<Result>({ meta, signal }: Call, method: string, path: string): Promise<Result> {
  const headers = meta.token ? { authorization: meta.token } : undefined;
  const response = await fetch(`/api${path}`, { method, headers, signal });
  if (response.status === 401) throw new Unauthorized('Please sign in again');
  if (!response.ok) throw new Error(`The shop answered ${response.status}`);
  return response.json();
}
