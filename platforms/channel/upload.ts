// `util.upload` takes two things that are no plain data: a file of this page, and a function.
import { isPlainObject, QuickError, type RunContext } from '../../src/core/index.js';
import { chosenFile } from '../shared/chosen-files.js';
import type { Transport } from './transport.js';

export const UPLOAD = 'util.upload';

export type OnProgress = (progress: { loaded: number; total: number }) => void;

type Send = (context: RunContext, params: unknown, onProgress?: OnProgress) => Promise<unknown>;

/** The host uploads every file that can reach it. Text cannot carry a file of this page, so the page uploads that. */
export function upload(context: RunContext, { structured }: Transport, send: Send): Promise<unknown> {
  const { call } = context;
  if (!isPlainObject(call.params)) return send(context, call.params);
  const { onProgress, ...params }: Record<string, unknown> = call.params;
  if (typeof params.file === 'string') params.file = chosenFile(params.file) ?? params.file;
  if (structured || !isOfThisPage(params.file)) {
    return send(context, params, typeof onProgress === 'function' ? (onProgress as OnProgress) : undefined);
  }
  return context.fallback().catch((cause: unknown) => {
    if (!(cause instanceof QuickError) || cause.kind !== 'unsupported') throw cause;
    const reason = `a transport of JSON text carries no Blob, and the page cannot upload it either (${cause.message})`;
    throw new QuickError('unsupported', reason, call, { cause });
  });
}

const isOfThisPage = (file: unknown): boolean =>
  typeof file === 'string' ? file.startsWith('blob:') : typeof Blob === 'function' && file instanceof Blob;

/** The host's arguments for a guest that asked for progress. */
export const withProgress = ([params, ...rest]: unknown[], onProgress: OnProgress): unknown[] => [
  isPlainObject(params) ? { ...params, onProgress } : params,
  ...rest,
];
