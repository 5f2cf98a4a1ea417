import { checkOptions, rule } from '../core/helpers/index.js';
import { QuickError, type Quick, type RunContext } from '../core/index.js';
import { explainMiss } from './explain-miss.js';
import { Player } from './player.js';
import { readTape } from './read-tape.js';
import { addLayer, dispatcherFor, standIn } from './stand-in.js';
import { callerArgs, type CallStep } from './tape.js';
import { UnusedCalls } from './unused-calls.js';

export interface ReplayOptions {
  /** How long an answer waits, in ms of real time, for the app to make the calls recorded before it. Default 100. */
  wait?: number;
}

/**
 * Answers every call from a tape, in the recorded order. The pipeline still runs. A call that is
 * not on the tape rejects as `unsupported`, showing the nearest one. Returns the restorer.
 *
 * @param source A tape, its JSON text, or the bytes of its file. A damaged or newer one throws.
 * @example const restore = replay(quick, readFileSync('checkout.tape.json'));
 */
export function replay(
  quick: Pick<Quick, 'events$'>,
  source: object | string,
  options: ReplayOptions = {},
): () => void {
  const dispatcher = dispatcherFor('replay', quick);
  checkOptions('replay', options, { wait: rule.ms(0) }, { nonObject: 'warn' });
  const { wait = 100 } = options;
  const { steps, unsupported = [] } = readTape(source);
  const calls = steps.filter((step): step is CallStep => step.type === 'call');
  const idsOf = (...types: string[]): Set<number> =>
    new Set(steps.filter(({ type }) => types.includes(type)).map(({ id }) => id));
  const answered = idsOf('result', 'error');
  const firing = idsOf('emit', 'end');
  const unused = new UnusedCalls(calls);
  const player = new Player(steps, wait);
  let isRestored = false;

  function answer(context: RunContext): Promise<unknown> {
    const { call } = context;
    if (isRestored) throw new QuickError('aborted', 'the replay was restored before this call reached it', call);
    const args = callerArgs(call);
    const recorded = unused.take(call.api, args);
    if (!recorded) throw new QuickError('unsupported', explainMiss(call.api, args, calls), call);
    if (recorded.listener || firing.has(recorded.id)) context.api.isLongCb = true;
    return new Promise((resolve, reject) => {
      player.make(recorded, { context, resolve, reject });
      if (answered.has(recorded.id)) return;
      reject(new QuickError('unsupported', 'the tape has no answer: the recording stopped during this call', call));
    });
  }

  const removeLayer = addLayer(dispatcher, (entry, implementations) => {
    const first = calls.find(({ api }) => api === entry.api);
    if (!first && unsupported.includes(entry.api)) return [];
    return [standIn(entry, implementations, first?.os ?? dispatcher.environments.current(), answer)];
  });
  return () => {
    isRestored = true;
    removeLayer();
    player.stop();
  };
}
