// Warnings for what may be a mistake in a row, but may as well be a slow or a quiet handler. The call goes on.
import type { Call, Params } from '../../src/core/index.js';
import { contractOf } from '../shared/contracts.js';
import { on } from '../shared/on.js';

const HINT_AFTER_MS = 5000;

/** The instance gives each warning once. */
export const hint = (call: Call, message: string): void => call.warn?.(`${call.api}: ${message}`);

/** To some bridges a missing handler looks like a slow one. */
export function hintIfUnanswered(answer: Promise<unknown>, call: Call, label: string): void {
  const message = `${label} has not answered in 5 s. It may be missing, or its row may need silent or timeout`;
  const timer = setTimeout(() => hint(call, message), HINT_AFTER_MS);
  const removeAbortListener = on(call.signal, 'abort', stop);
  function stop(): void {
    clearTimeout(timer);
    removeAbortListener();
  }
  answer.then(stop, stop);
}

/** What a form relies on, and a handler would ignore with no sign of it. `quality` counts only beside `maxSide`. */
const FORM_KEYS = ['min', 'max', 'value', 'maxSide', 'fileName', 'withCredentials'];

/** Only the team knows whether its handler keeps these. Its row says so by `lacks`. */
export function hintAtFormKeys(params: Params, call: Call, label: string): void {
  const gained = contractOf(call.api)?.facts?.gainedKeys ?? [];
  const keys = gained.filter((key) => FORM_KEYS.includes(key));
  if (keys.every((key) => params[key] === undefined)) return;
  const lacks = keys.map((key) => `'${key}'`).join(', ');
  const advice = `If it does, give its row lacks: [${lacks}], and h5 takes such calls. If not, give it lacks: []`;
  hint(call, `${label} may ignore ${keys.join(' and ')}. ${advice}`);
}

export interface ProgressWatch {
  /** A reply came that is marked as not the last. */
  onProgress(): void;
  /** The call has ended. */
  onEnd(wasAnswered: boolean): void;
}

/** A handler that replies once, and forgets to mark that reply as complete, looks like one that reports progress. */
export function watchProgress(call: Call, label: string): ProgressWatch {
  const cause = `${label} sent one reply and marked it as not complete, so the call waits for another`;
  const warn = (): void => hint(call, `${cause}. To take that reply, give its row firstReply: true`);
  let replies = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    onProgress() {
      clearTimeout(timer);
      if (++replies === 1) timer = setTimeout(warn, HINT_AFTER_MS);
    },
    onEnd(wasAnswered) {
      clearTimeout(timer);
      // A time limit that is shorter than ours would hide the cause.
      if (replies === 1 && !wasAnswered) warn();
    },
  };
}
