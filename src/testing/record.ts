import type { Redact } from '../../middleware/helpers/secrets.js';
import { checkOptions } from '../core/helpers/index.js';
import { MAX_SIZE, readRedact, REDACT_OR_FALSE } from './options.js';
import { startRecorder, type Recordable } from './recorder.js';
import type { Tape } from './tape.js';

export interface RecordOptions {
  /** More keys to hide, beside tokens, passwords, signatures and the like. `false` hides nothing. */
  redact?: Redact | false;
  /** About how many characters of JSON are kept of each argument and each answer. Default 4,000,000. */
  maxSize?: number;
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
export function record(quick: Recordable, options: RecordOptions = {}): { stop(): Tape } {
  checkOptions('record', options, { redact: REDACT_OR_FALSE, maxSize: MAX_SIZE }, { nonObject: 'warn' });
  const { redact, maxSize = 4_000_000 } = options;
  const recorder = startRecorder('record', quick, { isSecret: readRedact(redact), maxSize });
  let tape: Tape | undefined;
  return {
    stop() {
      tape ??= recorder.tape();
      recorder.stop();
      return tape;
    },
  };
}
