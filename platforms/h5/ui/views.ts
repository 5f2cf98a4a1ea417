import { QuickError, type Call } from '../../../src/core/index.js';
import type { View } from './modal.js';
import type { Outcome, Stage } from './overlays.js';
import type * as Views from '../views/index.js';

/** The dialogs of later calls wait for the file too, so a request that stalls must not hold them for long. */
const LOAD_TIMEOUT_MS = 15_000;

let views: typeof Views | undefined;

/** `stage.ask` for a view of ./views. While they load, the call has its place in the queue, and can be aborted. */
export const askWithViews = <Result>(
  stage: Stage,
  call: Call,
  build: (loaded: typeof Views, outcome: Outcome<Result>) => View,
): Promise<Result> =>
  stage.ask(call, (outcome, show) => {
    if (views) return build(views, outcome);
    let timer: number;
    new Promise<typeof Views>((resolve, reject) => {
      const fail = (cause?: unknown): void =>
        reject(
          new QuickError(
            cause ? 'host' : 'timeout',
            "the app's file with this dialog did not load; check the network, or reload the page",
            call,
            { cause },
          ),
        );
      timer = setTimeout(fail, LOAD_TIMEOUT_MS);
      import('../views/index.js').then(resolve, fail);
    })
      .finally(() => clearTimeout(timer))
      .then((loaded) => show(build((views = loaded), outcome)))
      .catch(outcome.fail);
  });
