// What we use of the SDK, and the types that DingTalk's rows are written with.
import type { Catalog } from '../../src/catalog/index.js';
import type { Rows } from '../shared/rows.js';
import type { VendorFacts, VendorHost } from '../shared/vendor/driver.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DingTalkClient } from './client.js';

/** The SDK's core. `_invoke` takes any method by name, so no API module has to load. */
export interface Sdk extends Fields {
  _invoke(method: string, params: Fields): Promise<unknown>;
  on(event: string, handler: (data: unknown) => void): void;
  off(event: string, handler: (data: unknown) => void): void;
  devConfig(settings: Fields): void;
}

export type DingTalkHost = VendorHost<Sdk, DingTalkClient>;

export type DingTalkRows<Module extends keyof Catalog> = Rows<Module, DingTalkHost, VendorFacts>;

/** The SDK is CommonJS, and bundlers differ on where they put its exports. */
export const exportsOf = (module: unknown): Fields => ((module as Fields).default ?? module) as Fields;
