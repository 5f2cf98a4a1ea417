// The team's app, as one instance reaches it: which setup serves an API, and the call to its handler.
import type { Params, PlatformContext, Quick, RunContext } from '../../src/core/index.js';
import { contractOf } from '../shared/contracts.js';
import { createFinder, type Finder } from './finder.js';
import { hint, hintAtFormKeys, hintIfUnanswered } from './hints.js';
import { send } from './send.js';
import { handlerOf, labelOf, mayHaveHandler, type Setup } from './setup.js';

/** A catalogue API needs a row in `methods`. A team's own API has a default one. */
export type RowNeed = 'needs-row' | 'has-default-row';

export interface Host {
  readonly finder: Finder;
  whyUnavailable(api: string, need: RowNeed): string | undefined;
  /** Waits for the bridge, and calls the handler. */
  send(params: Params, context: RunContext, need: RowNeed): Promise<unknown>;
}

const TWO_ROWS = 'two bridge() platforms are present with a row for it, and the last serves. Give each a detect';

/** Those of `setups` that have a row for an API. A row in `methods` comes before a default one. */
function withRow(setups: Setup[], api: string, need: RowNeed): Setup[] {
  const listing = setups.filter(({ methods }) => methods.has(api));
  return listing.length || need === 'needs-row' ? listing : setups;
}

/** A parameter that is still at its default asks nothing of the handler. */
function isGiven(api: string, params: Params | undefined, key: string): boolean {
  const defaults = contractOf(api)?.defaultParams as Params | undefined;
  return params?.[key] !== undefined && params[key] !== defaults?.[key];
}

export function createHost(quick: Quick, { report }: PlatformContext): Host {
  const finder = createFinder(quick);
  /** The catalogue's listeners. Each replaces the one before it, as the button that it sets does. */
  const listeners = new Map<string, RunContext>();
  const calledApis = new Set<string>();

  function replaceListener(context: RunContext): void {
    const { api, params } = context.call;
    const button = `${api} ${params.which}`;
    listeners.get(button)?.end();
    listeners.set(button, context);
  }

  function sendNow(params: Params, context: RunContext, need: RowNeed): Promise<unknown> {
    const { call } = context;
    const { api } = call;
    const [setup, other] = withRow(finder.present(), api, need).filter((one) => mayHaveHandler(one, api));
    if (!setup) return context.fallback();
    if (other?.methods.has(api)) hint(call, TWO_ROWS);

    const { unwrap, timeout } = setup;
    const adapter = setup.adapter!;
    const method = { ...setup.methods.get(api), name: handlerOf(setup, api), label: labelOf(setup, api), unwrap };
    if (method.lacks?.some((key) => isGiven(api, params, key))) return context.fallback();
    if (!method.lacks) hintAtFormKeys(params, call, method.label);
    if (call.isListener && contractOf(api)) replaceListener(context);

    const answer = send(context, method, { adapter, timeout, report });
    const mayHang = !adapter.has && method.timeout === undefined;
    if (mayHang && !calledApis.has(api)) hintIfUnanswered(answer, call, method.label);
    calledApis.add(api);
    return answer;
  }

  return {
    finder,

    whyUnavailable(api, need) {
      const present = finder.present();
      const setups = withRow(present.length ? present : finder.candidates(), api, need);
      const [setup] = setups;
      if (!setup) return "the methods for this app's bridge have no row for it";
      if (setups.some((one) => mayHaveHandler(one, api))) return undefined;
      return `${setup.adapter!.name} has no handler "${handlerOf(setup, api)}"`;
    },

    send(params, context, need) {
      if (finder.present().length) return sendNow(params, context, need);
      const { call } = context;
      const [likeliest] = withRow(finder.candidates(), call.api, 'has-default-row');
      return finder.wait(call, ` for ${labelOf(likeliest!, call.api)}`).then(() => sendNow(params, context, need));
    },
  };
}
