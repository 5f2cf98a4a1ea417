// The catalogue over the channel. Most calls go to the host as they are, so only those that need more are named here.
import { catalog } from '../../../src/catalog/index.js';
import { isPlainObject, QuickError, type Params, type RunContext } from '../../../src/core/index.js';
import { chosenFile } from '../../shared/chosen-files.js';
import { scaleDown } from '../../shared/photos.js';
import type { AnyRow } from '../../shared/rows.js';
import type { OnProgress } from '../upload.js';
import { withOwnObjectUrls } from './object-urls.js';

export interface Host {
  /** Whether the transport can carry a `Blob`. */
  readonly carriesFiles: boolean;
  /** Warns of each of these parameters that the call gives, and the host may ignore. Ask it once the host has answered. */
  warnIfUnknown(...keys: string[]): void;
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

const fileChooser: ChannelRow = { run: (_params, host) => host.send({ readResult: withOwnObjectUrls }) };

/** A host may not know `maxSide`, so the page scales the photos that reach it. Those that fit stay as they are. */
const photoChooser: ChannelRow = {
  run(params, host, { call }) {
    async function withScaledFiles(result: unknown): Promise<unknown> {
      // A worker has no canvas to draw on.
      if (isPlainObject(result) && Array.isArray(result.files) && typeof document === 'object') {
        return { ...result, files: await scaleDown(result.files, params ?? {}, call) };
      }
      host.warnIfUnknown('maxSide');
      return result;
    }
    return host.send({ readResult: (result) => withScaledFiles(result).then(withOwnObjectUrls) });
  },
};

/** Dates of one form sort as text. One of another form, such as `2024-3-5`, cannot be judged so, and passes. */
const isBefore = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' && a.length === b.length && a < b;

/** A host may not know `min` and `max`, and the app must never get a date outside them. `key` names the result. */
const datePicker = (key: string): ChannelRow => ({
  run(params, host, { call }) {
    const { min, max } = params ?? {};
    function readResult(result: unknown): unknown {
      host.warnIfUnknown('min', 'max');
      const picked = (result as Params)[key];
      const outside = (limit: string): QuickError =>
        new QuickError('invalid-result', `the host gave ${picked}, which is ${limit}`, call, { result });
      if (isBefore(picked, min)) throw outside(`before min ${min}`);
      if (isBefore(max, picked)) throw outside(`after max ${max}`);
      return result;
    }
    return host.send({ readResult });
  },
});

const popPicker: ChannelRow = {
  run(_params, host) {
    function readResult(result: unknown): unknown {
      host.warnIfUnknown('value');
      return result;
    }
    return host.send({ readResult });
  },
};

const isBlob = (file: unknown): file is Blob => typeof Blob === 'function' && file instanceof Blob;

/** A host may not know `fileName`, but every host sends a `File` under its own name. */
function withName(file: unknown, fileName: unknown): unknown {
  if (typeof fileName !== 'string' || !isBlob(file) || typeof File !== 'function') return file;
  return new File([file], fileName, { type: file.type });
}

const isOfThisPage = (file: unknown): boolean => (typeof file === 'string' ? file.startsWith('blob:') : isBlob(file));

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
    if (params.fileName) params.file = withName(params.file, params.fileName);

    function readResult(result: unknown): unknown {
      host.warnIfUnknown('withCredentials');
      if (!isBlob(params.file)) host.warnIfUnknown('fileName');
      return result;
    }
    return host.send({
      params,
      readResult,
      onProgress: typeof onProgress === 'function' ? (onProgress as OnProgress) : undefined,
    });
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
      popPicker,
    },
    util: { selectImage: photoChooser, selectFile: fileChooser, cameraImage: photoChooser, upload },
  };
  for (const [module, contracts] of Object.entries(catalog)) {
    const rows = (table[module] ??= {});
    for (const name of Object.keys(contracts)) rows[name] ??= asItIs;
  }
  return table;
}
