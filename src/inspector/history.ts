import { withoutValues } from '../../middleware/helpers/issues.js';
import { printable, redactText } from '../../middleware/helpers/redact.js';
import { isSecretApi, isSecretArg, REDACTED, type KeyTest } from '../../middleware/helpers/secrets.js';
import type { Call, DispatchEvent, QuickError } from '../core/index.js';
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

export interface History {
  /** By id, oldest first. */
  readonly rows: ReadonlyMap<number, Row>;
  tape(): Tape;
  clear(): void;
  stop(): void;
}

/** Keeps the last `max` calls of an instance, and says when they change. */
export function watchCalls(
  quick: Recordable,
  max: number,
  isSecret: KeyTest | undefined,
  changed: () => void,
): History {
  const rows = new Map<number, Row>();
  const keeps = (id: number): boolean => rows.has(id);
  const recorder = startRecorder('mountInspector', quick, isSecret, { maxFirings: TAPED_FIRINGS, keeps });

  function print(value: unknown, isHidden = false): string {
    try {
      if (isSecret && isHidden && (typeof value === 'string' || typeof value === 'number'))
        return JSON.stringify(REDACTED);
      const test: KeyTest = (key) => !!isSecret && (isHidden || isSecret(key));
      return JSON.stringify(printable(value, test), null, 2) ?? 'undefined';
    } catch {
      return '[unreadable]';
    }
  }

  const printArgs = (api: string, args: readonly unknown[]): string =>
    args.map((arg) => print(arg, isSecretArg(api, arg))).join(',\n');

  function fail(row: Row, error: unknown): void {
    row.state = 'failed';
    if (!(error instanceof Error)) return void (row.error = print(error));
    const { name, message, kind, code, result, cause } = error as QuickError;
    if (name === 'QuickError') row.kind = kind;
    if (row.kind === 'cancelled' || row.kind === 'aborted') row.state = 'cancelled';
    // The message of a failed validation quotes values, and knows nothing of this inspector's secrets.
    const isInvalid = !!row.kind?.startsWith('invalid');
    const text = (isInvalid ? withoutValues(message) : String(message)).slice(0, 2000);
    const fields = row.kind ? { kind, code, result, cause: isInvalid ? undefined : cause } : { ...error, name };
    row.error = `${isSecret ? redactText(text, isSecret) : text}\n\n${print(fields)}`;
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

  function take(event: DispatchEvent): void {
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
        if (row.firings.push(print(event.result, isSecretApi(api))) > SHOWN_FIRINGS) row.firings.shift();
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

  const subscription = quick.events$.subscribe(take);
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
