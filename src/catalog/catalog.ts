import type { ApiOf } from '../core/index.js';
import { auth } from './auth.js';
import { device } from './device.js';
import { navigator } from './navigator.js';
import { page } from './page.js';
import { runtime } from './runtime.js';
import { storage } from './storage.js';
import { ui } from './ui.js';
import { util } from './util.js';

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

type ModuleOf<Contracts> = { readonly [Name in keyof Contracts]: ApiOf<Contracts[Name]> };

/** The modules that a built-in platform adds to an instance. */
export type CatalogApis = { readonly [Module in keyof Catalog]: ModuleOf<Catalog[Module]> };
