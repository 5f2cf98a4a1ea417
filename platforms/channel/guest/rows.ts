// The catalogue over the channel. Most calls go to the host as they are, so only those that need more are named here.
import { catalog } from '../../../src/catalog/index.js';
import { isPlainObject, QuickError, type Params, type RunContext } from '../../../src/core/index.js';
import { chosenFile } from '../../shared/chosen-files.js';
import type { AnyRow } from '../../shared/rows.js';
import type { OnProgress } from '../upload.js';
import { withOwnObjectUrls } from './object-urls.js';

export interface Host {
  /** Whether the transport can carry a `Blob`. */
  readonly carriesFiles: boolean;
  /**
   * Sends the call, with its parameters as they left the pipeline unless others are given. The call goes to the
   * fallback if the host turns out not to serve it.
   */
  send(changes?: {
    params?: Params;
    onProgress?: OnProgress;
    readResult?: (result: unknown) => unknown;
  }): Promise<unknown>;
}

type ChannelRow = AnyRow<Host>;

const asItIs: ChannelRow = { run: (_params, host) => host.send() };

const chooser: ChannelRow = { run: (_params, host) => host.send({ readResult: withOwnObjectUrls }) };

/** A host of an earlier version, or in another language, may not know `min` and `max`. `key` names the result. */
const datePicker = (key: string): ChannelRow => ({
  run(params, host, { call }) {
    const { min, max } = Object(params) as { min?: string; max?: string };
    function readResult(result: unknown): unknown {
      const picked = (result as Params)[key] as string;
      const limit = (min && picked < min && `before min ${min}`) || (max && picked > max && `after max ${max}`);
      if (!limit) return result;
      throw new QuickError('invalid-result', `the host gave ${picked}, which is ${limit}`, call, { result });
    }
    return host.send({ readResult });
  },
});

const isOfThisPage = (file: unknown): boolean =>
  typeof file === 'string' ? file.startsWith('blob:') : typeof Blob === 'function' && file instanceof Blob;

function uploadFromPage(context: RunContext): Promise<unknown> {
  return context.fallback().catch((cause: unknown) => {
    if (!(cause instanceof QuickError) || cause.kind !== 'unsupported') throw cause;
    const reason = `a transport of JSON text carries no Blob, and the page cannot upload it either (${cause.message})`;
    throw new QuickError('unsupported', reason, context.call, { cause });
  });
}

/** The host uploads every file that can reach it. Text cannot carry a file of this page, so the page uploads that. */
const upload: ChannelRow = {
  run(_params, host, context) {
    if (!isPlainObject(context.call.params)) return host.send();
    const { onProgress, ...params }: Record<string, unknown> = context.call.params;
    if (typeof params.file === 'string') params.file = chosenFile(params.file) ?? params.file;
    if (!host.carriesFiles && isOfThisPage(params.file)) return uploadFromPage(context);
    return host.send({ params, onProgress: typeof onProgress === 'function' ? (onProgress as OnProgress) : undefined });
  },
};

type Table = Record<string, Record<string, ChannelRow>>;

/** A row for every API of the catalogue, as any of them may be among those that the host serves. */
export function createTable(): Table {
  const table: Table = {
    ui: {
      pickDate: datePicker('date'),
      pickTime: datePicker('time'),
      pickDateTime: datePicker('datetime'),
      pickMonth: datePicker('month'),
    },
    util: { selectImage: chooser, selectFile: chooser, cameraImage: chooser, upload },
  };
  for (const [module, contracts] of Object.entries(catalog)) {
    const rows = (table[module] ??= {});
    for (const name of Object.keys(contracts)) rows[name] ??= asItIs;
  }
  return table;
}
