import { withoutValues } from '../../middleware/helpers/issues.js';
import { printable } from '../../middleware/helpers/redact.js';
import { isSecretApi, isSecretArg, REDACTED } from '../../middleware/helpers/secrets.js';
import { isPlainObject, type Call, type DispatchEvent, type QuickError } from '../core/index.js';
import type { Encoding } from '../testing/encode.js';
import { startRecorder, type Recordable } from '../testing/recorder.js';
import { addTap, dispatcherFor } from '../testing/stand-in.js';
import type { Tape } from '../testing/tape.js';

const SHOWN_FIRINGS = 10;
const TAPED_FIRINGS = 100;

/** One call, with its data as text that is short and holds no secret. */
export interface Row {
  readonly id: number;
  readonly api: string;
  readonly os: string;
  readonly time: number;
  readonly params: string;
  /** The parameters as they reached the terminal. */
  sent?: string;
  /** How often the call reached the terminal. */
  runs: number;
  state: 'pending' | 'ok' | 'failed' | 'cancelled' | 'listening' | 'ended';
  /** The `kind` of a `QuickError`. */
  kind?: string;
  duration?: number;
  result?: string;
  error?: string;
  /** The latest firings, and how many there were in all. */
  readonly firings: string[];
  fired: number;
  /** Goes up with each change. */
  revision: number;
}

const isLive = ({ state }: Row): boolean => state === 'pending' || state === 'listening';

/** What is shown of a value that is secret as a whole. */
function keysOnly(value: unknown): unknown {
  if (value == null || typeof value === 'boolean') return value;
  return isPlainObject(value) ? printable(value, () => true) : REDACTED;
}

export interface History {
  /** By id, oldest first. */
  readonly rows: ReadonlyMap<number, Row>;
  /** A tape of the rows with these ids. */
  tape(ids: readonly number[]): Tape;
  clear(): void;
  stop(): void;
}

/** Keeps the last `max` calls of an instance, and says when they change. */
export function watchCalls(quick: Recordable, max: number, encoding: Encoding, changed: () => void): History {
  const { isSecret } = encoding;
  const rows = new Map<number, Row>();
  const keeps = (id: number): boolean => rows.has(id);
  const recorder = startRecorder('mountInspector', quick, { ...encoding, maxFirings: TAPED_FIRINGS, keeps });

  function print(value: unknown, isHidden = false): string {
    const copy = isSecret && isHidden ? keysOnly(value) : printable(value, isSecret);
    return JSON.stringify(copy, null, 2) ?? 'undefined';
  }

  const printArgs = (api: string, args: readonly unknown[]): string =>
    args.map((arg) => print(arg, isSecretArg(api, arg))).join(',\n');

  function fail(row: Row, error: unknown): void {
    row.state = 'failed';
    if (!(error instanceof Error)) {
      row.error = print(error);
      return;
    }
    const { name, message, kind, code, result, cause } = error as QuickError;
    if (name === 'QuickError') row.kind = kind;
    if (row.kind === 'cancelled' || row.kind === 'aborted') row.state = 'cancelled';
    // The message of a failed validation quotes values, and knows nothing of this inspector's secrets.
    const isInvalid = !!row.kind?.startsWith('invalid');
    const text = printable(isInvalid ? withoutValues(message) : String(message), isSecret);
    const fields = row.kind ? { kind, code, result, cause: isInvalid ? undefined : cause } : { ...error, name };
    row.error = `${text}\n\n${print(fields)}`;
  }

  function forget(id: number): void {
    rows.delete(id);
    recorder.forget(id);
  }

  function update(id: number, change: (row: Row) => void): void {
    const row = rows.get(id);
    if (!row) return;
    change(row);
    row.revision++;
    changed();
  }

  function onEvent(event: DispatchEvent): void {
    const { id, api, os, time } = event;
    if (event.type === 'start') {
      if (rows.size >= max) {
        const all = [...rows.values()];
        forget((all.find((row) => !isLive(row)) ?? all[0]!).id);
      }
      const params = printArgs(api, event.args ?? [event.params]);
      rows.set(id, { id, api, os, time, params, runs: 0, state: 'pending', firings: [], fired: 0, revision: 0 });
    }
    update(id, (row) => {
      if (event.type === 'emit') {
        row.fired++;
        row.firings.push(print(event.result, isSecretApi(api)));
        if (row.firings.length > SHOWN_FIRINGS) row.firings.shift();
      } else if (event.type !== 'start') {
        row.duration = event.duration;
        if (event.type === 'error') return fail(row, event.error);
        row.state = 'ok';
        row.result = print(event.result, isSecretApi(api));
      }
    });
  }

  /** `events$` does not say which calls are listeners, nor when they end. */
  function followListener(type: string, value: unknown, call: Call): void {
    if (!call.isListener || (type !== 'success' && type !== 'end')) return;
    update(call.id, (row) => {
      row.result = undefined;
      row.state = type === 'end' ? 'ended' : 'listening';
      if (type === 'end' && value !== undefined) fail(row, value);
    });
  }

  const subscription = quick.events$.subscribe(onEvent);
  const removeTap = addTap(dispatcherFor('mountInspector', quick), (call, next) => {
    update(call.id, (row) => {
      row.runs++;
      row.sent = printArgs(call.api, call.args);
      call.watch(followListener);
    });
    return next();
  });

  return {
    rows,
    tape: recorder.tape,
    clear() {
      for (const id of [...rows.keys()]) forget(id);
      changed();
    },
    stop() {
      subscription.unsubscribe();
      removeTap();
      recorder.stop();
      rows.clear();
    },
  };
}
