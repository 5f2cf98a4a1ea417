// What the simulated DingTalk and WeChat do alike for `simulateHost`.
import { isPlainObject } from '../../core/index.js';
import { listOf, messageOf, type Fields } from './fields.js';
import { Failure, type Message, type VendorHost, type VendorOptions } from './vendor-host.js';
import { ALL_FAILURES, SimulatedFailure, type Row, type Rows, type Simulation } from './native-side.js';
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
    return new Failure(failure(kind, method, messageOf(thrown)));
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
  intoUserAgent: ({ version }, current) => current.replace(pattern, (_whole, name: string) => name + version),
});

/** A vendor's one method for the album and the camera. */
interface PhotoChooser {
  method: string;
  /** The photos that the user chooses if the test has set none. */
  stockIds: readonly [string, ...string[]];
  reply(ids: string[]): Fields;
}

const isCameraOnly = ({ sourceType }: Fields): boolean => !listOf(sourceType).includes('album');

/** The rows that choose photos. They put each on the device, where the client can read it and an `<img>` can show it. */
export function photoRows(host: VendorHost, { photos }: Simulation, { method, stockIds, reply }: PhotoChooser): Rows {
  function choose(ids: string[], result: object): Fields {
    const chosen = photos.choose(ids, result);
    for (const { id, file } of chosen) host.files[id] = file;
    photos.showByIds(chosen);
    return reply(ids);
  }
  return {
    'util.selectImage': {
      method,
      when: (sent) => !isCameraOnly(sent),
      stock: () => ({ resultData: [...stockIds] }),
      reply: (result, { count }) => choose(result.resultData.slice(0, count as number), result),
    },
    'util.cameraImage': {
      method,
      when: isCameraOnly,
      stock: () => ({ resultData: stockIds[0] }),
      reply: (result) => choose([result.resultData], result),
    },
  };
}

/** Puts chosen files on the device, and describes each. */
export const keepFiles = (
  host: VendorHost,
  { paths, files }: { paths: string[]; files?: File[] },
): { path: string; name: string; size: number }[] =>
  paths.map((path, index) => {
    const file = files?.[index] ?? sampleDocument();
    host.files[path] = file;
    return { path, name: files?.[index]?.name ?? path.split('/').pop()!, size: file.size };
  });
