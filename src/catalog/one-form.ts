// Two parameters are taken in several forms, since the containers take them all. An implementation gets one form.
import type { Params } from '../core/index.js';
import type { Catalog } from './catalog.js';

type With<Given, Changes> = { [Key in keyof Given]: Key extends keyof Changes ? Changes[Key] : Given[Key] };

/** What `inOneForm` makes of the valid parameters of the contract `C`. */
export type InOneForm<C, Valid> = C extends Catalog['ui']['toast']
  ? With<Valid, { duration: number | undefined }>
  : C extends Catalog['page']['openLocal']
    ? With<Valid, { data: Record<string, unknown> }>
    : Valid;

/** Reads the words and the arrays as Android does. */
export function inOneForm(namespace: string, params: Params): Params {
  const { duration, data } = params;
  if (namespace === 'toast' && duration)
    return { ...params, duration: { short: 2000, long: 3500 }[duration as string] ?? duration };
  if (namespace !== 'openLocal') return params;
  const parsed: unknown = typeof data === 'string' ? JSON.parse(data) : data;
  return { ...params, data: Array.isArray(parsed) ? Object.assign({}, ...parsed) : parsed };
}
