// The form of the table from catalogue API to native request, and its commonest rows.
import { resolveUrl, type Catalog, type ParamsOf } from '../../src/catalog/index.js';
import type { RunContext } from '../../src/core/index.js';
import { sideOf } from '../shared/screen.js';
import type { Plan } from './bridge.js';
import type { Reply } from './wire.js';

/** The keys of a reply's `result` that a row reads. */
export interface NativeResult {
  which: number;
  resultData?: unknown;
  longitude?: unknown;
  latitude?: unknown;
  addressComponent?: { result?: { addressComponent?: object } };
}

/** Sends the call's parameters with `changes` laid over them. A key set to `undefined` is left out. */
type Send = (
  changes?: object,
  plan?: Omit<Plan, 'shape'> & { shape?(result: NativeResult, reply: Reply): unknown },
) => Promise<unknown>;

export type Row<Params = unknown> = (send: Send, ios: boolean, params: Params, context: RunContext) => Promise<unknown>;

export type Rows<Module extends keyof Catalog> = {
  [Name in keyof Catalog[Module]]?: Row<ParamsOf<Catalog[Module][Name]>>;
};

export const asIs: Row = (send) => send();

export const silent: Row = (send) => send({}, { silent: true });

export const silentOnIos: Row = (send, ios) => send({}, { silent: ios });

/** An empty path means no image. */
export const imageAt = (path: string): string => path && resolveUrl(path);

/** An orientation as iOS counts it: 0 landscape, 1 portrait, 2 to follow the system. */
export const iosOrientation = (orientation: number): number =>
  ['landscape', 'portrait', false].indexOf(sideOf(orientation));
