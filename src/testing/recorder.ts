import { isSecretApi, isSecretKey, type KeyTest } from '../../middleware/helpers/secrets.js';
import type { StageCall } from '../core/dispatch/call.js';
import { listApis, type Call, type Quick } from '../core/index.js';
import { encode, encodeArgs, type Encoding } from './encode.js';
import { addTap, dispatcherFor } from './stand-in.js';
import { callerArgs, FORMAT, VERSION, type CallStep, type HostStep, type Tape } from './tape.js';

/** One run of the terminal. A call that a stage repeats has several, and one that a stage answers has none. */
interface Run {
  readonly call: CallStep;
  /** Its firings that are still on the tape, oldest first. */
  readonly firings: HostStep[];
  readonly steps: (CallStep | HostStep)[];
  /** `starting` lasts until the first promise job after the `runCode` has returned. */
  state: 'starting' | 'pending' | 'result' | 'error';
}

/** What `record` and the inspector's export share. */
export interface Recorder {
  /** The calls with those ids in `events$`, or all. */
  tape(ids?: readonly number[]): Tape;
  /** Takes the call with that id in `events$` off the tape. */
  forget(id: number): void;
  stop(): void;
}

export type Recordable = Pick<Quick, 'events$' | 'canIUse'>;

interface RecorderOptions extends Encoding {
  /** How many of each listener's latest firings are kept. Default: all. */
  readonly maxFirings?: number;
  /** Whether the call with that id in `events$` goes on the tape. Default: each does. */
  readonly keeps?: (id: number) => boolean;
}

/** Notes which of the team's own keys were hidden, as a replay must hide the same ones to know the call again. */
function callStep(id: number, call: Call, { isSecret, maxSize }: Encoding): CallStep {
  const { api, os } = call;
  const ownKeys = new Set<string>();
  const noteIfSecret: KeyTest = (key) => {
    const verdict = isSecret!(key);
    if (verdict && !isSecretKey(key)) ownKeys.add(key);
    return verdict;
  };
  const args = encodeArgs(api, callerArgs(call), { isSecret: isSecret && noteIfSecret, maxSize });
  return { type: 'call', id, api, os, args, ...(ownKeys.size > 0 && { redacted: [...ownKeys] }) };
}

/**
 * Notes what the terminal answers, not what the caller gets: on replay the stages run again, and
 * would otherwise do their work twice.
 */
export function startRecorder(owner: string, quick: Recordable, options: RecorderOptions): Recorder {
  const { maxFirings = Infinity, keeps } = options;
  const dispatcher = dispatcherFor(owner, quick);
  const steps = new Set<CallStep | HostStep>();
  const runs = new Map<number, Run[]>();
  let lastId = 0;
  let isInRunCode = false;

  /** `id` is the call's: once it is forgotten, nothing more is noted. */
  function note(id: number, run: Run, type: HostStep['type'], value: unknown): void {
    if (!runs.has(id)) return;
    const isHidden = isSecretApi(run.call.api) && (type === 'result' || type === 'emit');
    const step = { type, id: run.call.id, ...(value !== undefined && { value: encode(value, options, isHidden) }) };
    steps.add(step);
    (type === 'emit' ? run.firings : run.steps).push(step);
    if (run.firings.length > maxFirings) steps.delete(run.firings.shift()!);
  }

  function settle(id: number, run: Run, type: 'result' | 'error', value: unknown): void {
    if (run.state === 'result' || run.state === 'error') return;
    run.state = type;
    note(id, run, type, value);
  }

  const removeTap = addTap(dispatcher, (call, next) => {
    const { id } = call;
    // A replay runs no real `runCode`, so the calls that one makes are not repeated. And an unsupported or aborted call
    // never asks the tape.
    if (isInRunCode || call.unsupported || call.signal.aborted || keeps?.(id) === false) return next();
    const step = callStep(++lastId, call, options);
    const run: Run = { call: step, firings: [], steps: [step], state: 'starting' };
    runs.set(id, [...(runs.get(id) ?? []), run]);
    steps.add(step);
    call.watch((type, value) => {
      if (call.isListener) step.listener = true;
      // The app ended this listener itself, and will again on replay. An `end` on the tape might come before that.
      const isEndedByApp = (call as StageCall).record.callerSignal?.aborted;
      if (type === 'end' && run.state === 'result' && !isEndedByApp) note(id, run, 'end', value);
    });

    isInRunCode = true;
    const outcome = next();
    isInRunCode = false;
    outcome.then(
      (result) => settle(id, run, 'result', result),
      (error) => settle(id, run, 'error', error),
    );
    void Promise.resolve().then(() => {
      if (run.state === 'starting') run.state = 'pending';
    });
    return outcome;
  });

  // Events come before the app's callbacks, which may change a value or make the next call.
  const subscription = quick.events$.subscribe((event) => {
    const run = runs.get(event.id)?.slice(-1)[0];
    // A listener that fires from inside its `runCode` runs the app's code, whose calls belong on the tape.
    if (event.type === 'emit') isInRunCode = false;
    if (run && event.type === 'emit') note(event.id, run, 'emit', event.result);
    // A `runCode` that answers at once ends its call before `outcome.then` runs, and so before any stage could change
    // the result. Noting it later would put it behind the calls that the app's `success` makes.
    if (run?.state === 'starting' && event.type === 'success') settle(event.id, run, 'result', event.result);
  });

  const stepsOf = (id: number): (CallStep | HostStep)[] =>
    (runs.get(id) ?? []).flatMap((run) => [...run.steps, ...run.firings]);

  function isUnsupported(api: string): boolean {
    try {
      return !dispatcher.disposed && !quick.canIUse(api);
    } catch {
      // Its `available` threw, and so would a call.
      return true;
    }
  }

  return {
    tape(ids = [...runs.keys()]) {
      const chosen = new Set(ids.flatMap(stepsOf));
      return {
        format: FORMAT,
        version: VERSION,
        unsupported: listApis(quick).filter(isUnsupported),
        steps: [...steps].filter((step) => chosen.has(step)).map((step) => ({ ...step })),
      };
    },
    forget(id) {
      for (const step of stepsOf(id)) steps.delete(step);
      runs.delete(id);
    },
    stop() {
      removeTap();
      subscription.unsubscribe();
      runs.clear();
      steps.clear();
    },
  };
}
