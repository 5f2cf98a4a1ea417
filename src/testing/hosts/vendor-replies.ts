// What the simulated DingTalk and WeChat do alike for `simulateHost`.
import { isPlainObject } from '../../core/index.js';
import { fieldsOf, textOf, type Fields } from './fields.js';
import { Failure, type Message, type VendorHost, type VendorOptions } from './vendor-host.js';
import { ALL_FAILURES, SimulatedFailure, type Row, type Simulation } from './native-side.js';
import type { Photo } from './photos.js';
import { sampleDocument } from './sample-files.js';
import type { FailureKind, HostMessage } from './types.js';

export const asHostMessage = ({
  direction,
  method,
  data,
}: Omit<Message, 'direction'> & { direction: string }): HostMessage => ({
  from: direction === 'call' ? 'page' : 'host',
  method,
  data,
});

/** The options that put a vendor's native side under a simulation. `failure` writes the vendor's reply for each kind. */
export function vendorOptions(
  simulation: Simulation,
  failure: (kind: FailureKind, method: string, reason: string) => Fields,
): VendorOptions {
  function asFailure(thrown: unknown, method: string): Failure {
    if (thrown instanceof Failure) return thrown;
    // A handler may throw the vendor's own reply.
    if (isPlainObject(thrown)) return new Failure(thrown);
    const kind = thrown instanceof SimulatedFailure ? thrown.kind : 'host';
    return new Failure(failure(kind, method, textOf(fieldsOf(thrown).message ?? thrown)));
  }
  return {
    checksSignatures: false,
    onMessage: (message) => simulation.log(asHostMessage(message)),
    respond: (method, params, stock) =>
      simulation.respond(method, params, stock).catch((thrown) => Promise.reject(asFailure(thrown, method))),
  };
}

/** The row of `runtime.getAppVersion`. `pattern` finds the version in the user agent, after its first group. */
export const versionRow = (pattern: RegExp): Row<{ version: string }> => ({
  cannot: ALL_FAILURES,
  userAgent: ({ version }, current) => current.replace(pattern, (_whole, name: string) => name + version),
});

/** Puts chosen photos on the device, where the client can read them and an `<img>` can show them. Gives their ids. */
export function keepPhotos(host: VendorHost, simulation: Simulation, photos: Photo[]): string[] {
  for (const { id, file } of photos) host.files[id] = file;
  simulation.photos.showByIds(photos);
  return photos.map(({ id }) => id);
}

/** Puts chosen files on the device, and describes each. */
export const keepFiles = (
  host: VendorHost,
  { paths, files }: { paths: string[]; files?: File[] },
): { path: string; name: string; size: number }[] =>
  paths.map((path, index) => {
    const { size } = (host.files[path] = files?.[index] ?? sampleDocument());
    return { path, name: files?.[index]?.name ?? path.split('/').pop()!, size };
  });
