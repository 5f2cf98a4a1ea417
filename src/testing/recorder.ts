import { isSecretApi, type KeyTest } from '../../middleware/helpers/secrets.js';
import type { StageCall } from '../core/dispatch/call.js';
import { listApis, type Quick } from '../core/index.js';
import { encode, encodeArgs } from './encode.js';
import { addTap, dispatcherFor } from './stand-in.js';
import { callerArgs, FORMAT, VERSION, type CallStep, type HostStep, type Tape } from './tape.js';

/** One run of the terminal. A call that a stage repeats has several, and one that a stage answers has none. */
interface Take {
  readonly call: CallStep;
  /** Its firings that are still on the tape, oldest first. */
  readonly firings: HostStep[];
  readonly steps: (CallStep | HostStep)[];
  state: 'starting' | 'pending' | 'result' | 'error';
}

/** What `record` and the inspector's export share. */
export interface Recorder {
  tape(): Tape;
  /** Takes the call with that id in `events$` off the tape. */
  forget(id: number): void;
  stop(): void;
}

export type Recordable = Pick<Quick, 'events$' | 'canIUse'>;

/**
 * Notes what the terminal answers, not what the caller gets: on replay the stages run again, and
 * would otherwise do their work twice.
 *
 * `keeps` is asked with the id of each call, and `maxFirings` bounds what is kept of each listener.
 */
export function startRecorder(
  user: string,
  quick: Recordable,
  isSecret: KeyTest | undefined,
  { maxFirings = Infinity, keeps }: { maxFirings?: number; keeps?: (id: number) => boolean } = {},
): Recorder {
  const dispatcher = dispatcherFor(user, quick);
  const steps = new Set<CallStep | HostStep>();
  const takes = new Map<number, Take[]>();
  let lastId = 0;
  let isInRunCode = false;

  /** `id` is the call's: once it is forgotten, nothing more is noted. */
  function note(id: number, take: Take, type: HostStep['type'], value: unknown): void {
    if (!takes.has(id)) return;
    const isHidden = isSecretApi(take.call.api) && (type === 'result' || type === 'emit');
    const step = { type, id: take.call.id, ...(value !== undefined && { value: encode(value, isSecret, isHidden) }) };
    steps.add(step);
    (type === 'emit' ? take.firings : take.steps).push(step);
    if (take.firings.length > maxFirings) steps.delete(take.firings.shift()!);
  }

  function settle(id: number, take: Take, type: 'result' | 'error', value: unknown): void {
    if (take.state === 'result' || take.state === 'error') return;
    take.state = type;
    note(id, take, type, value);
  }

  const removeTap = addTap(dispatcher, (call, next) => {
    const { id, api, os } = call;
    // None of these asks the tape on replay: a runCode's own calls, and those that reach no runCode.
    if (isInRunCode || call.unsupported || call.signal.aborted || keeps?.(id) === false) return next();
    const step: CallStep = { type: 'call', id: ++lastId, api, os, args: encodeArgs(api, callerArgs(call), isSecret) };
    const take: Take = { call: step, firings: [], steps: [step], state: 'starting' };
    takes.set(id, [...(takes.get(id) ?? []), take]);
    steps.add(step);
    call.watch((type, value) => {
      if (call.isListener) step.listener = true;
      // On replay, it is again for the app to end a listener that it ended itself.
      const isOwnDoing = (call as StageCall).record.callerSignal?.aborted;
      if (type === 'end' && take.state === 'result' && !isOwnDoing) note(id, take, 'end', value);
    });

    isInRunCode = true;
    const outcome = next();
    isInRunCode = false;
    outcome.then(
      (result) => settle(id, take, 'result', result),
      (error) => settle(id, take, 'error', error),
    );
    void Promise.resolve().then(() => take.state === 'starting' && (take.state = 'pending'));
    return outcome;
  });

  // Events come before the app's callbacks, which may change a value or make the next call.
  const subscription = quick.events$.subscribe((event) => {
    const take = takes.get(event.id)?.slice(-1)[0];
    if (event.type === 'emit') isInRunCode = false;
    if (take && event.type === 'emit') note(event.id, take, 'emit', event.result);
    // A call ends this early only with the terminal's own answer, and ahead of any promise.
    if (take?.state === 'starting' && event.type === 'success') settle(event.id, take, 'result', event.result);
  });

  function isUnsupported(api: string): boolean {
    try {
      return !dispatcher.disposed && !quick.canIUse(api);
    } catch {
      // Its `available` threw, and so would a call.
      return true;
    }
  }

  return {
    tape: () => ({
      format: FORMAT,
      version: VERSION,
      unsupported: listApis(quick).filter(isUnsupported),
      steps: [...steps].map((step) => ({ ...step })),
    }),
    forget(id) {
      for (const take of takes.get(id) ?? []) for (const step of [...take.steps, ...take.firings]) steps.delete(step);
      takes.delete(id);
    },
    stop() {
      removeTap();
      subscription.unsubscribe();
      takes.clear();
      steps.clear();
    },
  };
}
