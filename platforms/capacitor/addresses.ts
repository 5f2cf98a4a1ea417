// The pages that ship inside the app have addresses that no other app can open.
import { resolveUrl } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import type { Host } from './host.js';
import { findRuntime } from './native.js';

/** Whether an address is one of the files that ship inside the app. */
export function isInApp(url: string, { hostname }: Host): boolean {
  const server = findRuntime()!.getServerUrl().toLowerCase();
  const [scheme, serverHost] = server.split('://');
  // With `server.url`, Android names that public server here. iOS always names its own, by a scheme that is no web one.
  const isWebScheme = scheme === 'http' || scheme === 'https';
  const servesOwnFiles = !isWebScheme || serverHost === 'localhost' || serverHost === hostname?.toLowerCase();
  // Not by `URL`, whose origin is "null" for a scheme such as capacitor:.
  const origin = /^[^/]*\/\/[^/?#]*/.exec(url)?.[0];
  return servesOwnFiles && origin?.toLowerCase() === server;
}

/** The absolute form of an address that another app is to open. */
export function forOtherApps(path: string, host: Host, call: Call): string {
  let href = resolveUrl(path);
  try {
    href = new URL(href).href;
  } catch {
    // `maps://at:here` is no valid URL, but the app that owns the scheme may take it.
  }
  if (!isInApp(href, host)) return href;
  throw new QuickError('unsupported', `only this app can open ${href}; give a public URL`, call);
}
