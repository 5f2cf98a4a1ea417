import type { ApiOf, Callbacks, CallOptions } from '../core/index.js';
import { auth } from './contracts/auth.js';
import type { Comments } from './comments.js';
import { device } from './contracts/device.js';
import { navigator } from './contracts/navigator.js';
import { page } from './contracts/page.js';
import { runtime } from './contracts/runtime.js';
import { storage } from './contracts/storage.js';
import { ui } from './contracts/ui.js';
import { util } from './contracts/util.js';

// Spelled with `typeof`, so that the declaration files keep each API's comment for the editor.
export type Catalog = {
  ui: typeof ui;
  page: typeof page;
  navigator: typeof navigator;
  device: typeof device;
  runtime: typeof runtime;
  auth: typeof auth;
  util: typeof util;
  storage: typeof storage;
};

/**
 * The contracts of the built-in APIs, by module and name.
 *
 * @example quick.extendApi('ui', { ...catalog.ui.prompt, os: ['quick'] })
 */
export const catalog: Catalog = { ui, page, navigator, device, runtime, auth, util, storage };

type TrailingCallbacks<Result> = [success: (result: Result) => void, error?: Callbacks['error']];

/**
 * An editor shows the comment of an API's first overload, and never that of its property. So one overload
 * is said again in front, with the comment. It is one that cannot take a callback for a parameter.
 */
type Commented<Name, C> = Name extends keyof Comments<[], unknown>
  ? NonNullable<ApiOf<C>['~types']> extends { options: infer Options; result: infer Result }
    ? Comments<
        Record<never, never> extends Options
          ? TrailingCallbacks<Result>
          : [options: Options & CallOptions<Result>, ...TrailingCallbacks<Result>],
        Promise<C extends { isLongCb: true } ? void : Result>
      >[Name]
    : never
  : unknown;

/** The modules that a built-in platform adds to an instance. */
export type CatalogApis = {
  readonly [Module in keyof Catalog]: {
    readonly [Name in keyof Catalog[Module]]: Commented<`${Module}.${Name & string}`, Catalog[Module][Name]> &
      ApiOf<Catalog[Module][Name]>;
  };
};
