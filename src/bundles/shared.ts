import type * as catalog from '../catalog/index.js';
import type * as helpers from '../core/helpers/index.js';
import type * as core from '../core/index.js';
import type { Platform, Quick } from '../core/index.js';

/** What `quick.js` lends to the add-on files, so that no code loads twice. */
export interface Shared {
  /** The build points the add-ons' imports of these three modules here. */
  readonly core: typeof core;
  readonly helpers: typeof helpers;
  readonly catalog: typeof catalog;
  /** What a page has registered on `JSBridge`, for the container platform to call. */
  readonly handlers: Record<string, (data: unknown) => unknown>;
  /** Installs a platform, unless one of that name is in: a file may be loaded twice. */
  install(name: string, platform: Platform): void;
}

/** Also spelled out in scripts/build.js. */
export const SHARED = Symbol.for('quick-dispatch.shared');

export type GlobalQuick = Quick & { [SHARED]: Shared };

/** The global `quick`, if `quick.js` has run. */
export function findGlobal(): GlobalQuick | undefined {
  const { quick } = self as object as { quick?: GlobalQuick };
  return quick?.[SHARED] ? quick : undefined;
}

/** For an add-on. Its first line, added by the build, has thrown if `quick.js` is missing. */
export function addPlatform(name: string, platform: Platform): void {
  findGlobal()![SHARED].install(name, platform);
}
