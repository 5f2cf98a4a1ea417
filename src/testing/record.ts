import type { Redact } from '../../middleware/helpers/redact.js';
import { startRecorder, type Recordable } from './recorder.js';
import { readRedact } from './secrets.js';
import type { Tape } from './tape.js';

export interface RecordOptions {
  /** More keys to hide, beside tokens, passwords, signatures and the like. `false` hides nothing. */
  redact?: Redact | false;
}

/**
 * Notes what the host answers from now on: results, failures and listener firings, in their order.
 * `stop` returns them as a tape for `replay`.
 *
 * @example
 * const recording = record(quick);
 * await checkOut();
 * upload(JSON.stringify(recording.stop()));
 */
export function record(quick: Recordable, { redact }: RecordOptions = {}): { stop(): Tape } {
  const recorder = startRecorder('record', quick, readRedact('record', redact));
  let tape: Tape | undefined;
  return {
    stop() {
      tape ??= recorder.tape();
      recorder.stop();
      return tape;
    },
  };
}
