// What a row of this platform states and gets, and the commonest rows.
import { resolveUrl, type Catalog } from '../../../src/catalog/index.js';
import type { Quick, RunContext } from '../../../src/core/index.js';
import type { Rows } from '../../shared/rows.js';
import { sideOf } from '../../shared/screen.js';
import type { SendOptions } from '../request.js';
import type { SlotFacts } from '../slots.js';
import type { System } from '../transport.js';

export interface Facts extends SlotFacts {
  /** The other stock container lacks the method, so its calls go to the fallback. */
  onlyOn?: System;
  /** The native method would ignore these parameters, so a call that has one goes to the fallback. */
  cannotKeep?: readonly string[];
  /** Sends such a call to the fallback, where `context.fallback()` alone would not do. */
  handOver?(context: RunContext): Promise<unknown>;
  /** `quick.config` sends it, so it must not wait for `quick.config` to end. */
  isHandshake?: boolean;
}

export interface Host {
  /** Sends `data` to the native method of the row's name. A key that is `undefined` is left out. */
  send<Result>(data: object, options?: SendOptions<Result>): Promise<Result>;
  isIos: boolean;
  /** For a row that is made of other APIs. */
  quick: Quick;
  /** What the rows of one instance remember from call to call. */
  state: { showsSpinner?: boolean; lastLocating?: Promise<unknown> };
}

export type ContainerRows<Module extends keyof Catalog> = Rows<Module, Host, Facts>;

/** The container takes the parameters and gives the result as the catalogue has them. */
export const asIs = <Result>(params: object, { send }: Host): Promise<Result> => send(params);

/** The same for a command that gets a reply only if it fails. */
export const withoutReply = (params: object, { send }: Host): Promise<void> => send(params, { noReply: true });

export const withoutReplyOnIos = (params: object, { send, isIos }: Host): Promise<void> =>
  send(params, { noReply: isIos });

/** An empty path means no image. */
export const imageAt = (path: string): string => path && resolveUrl(path);

const IOS_ORIENTATIONS = { landscape: 0, portrait: 1, system: 2 };

/** The catalogue counts orientations as Android does. */
export const iosOrientation = (orientation: number): number => IOS_ORIENTATIONS[sideOf(orientation) || 'system'];
