import { QuickError, type Middleware, type RunContext } from '../core/index.js';
import type { Entry } from '../core/define/registry.js';
import { dispatcherOf, type Dispatcher } from '../core/dispatch/dispatcher.js';
import type { Implementation } from '../core/dispatch/route.js';

type Layer = (entry: Entry, implementations: Implementation[]) => Implementation[];

/** `owner` is the function that was given `quick`, for the error. */
export function dispatcherFor(owner: string, quick: unknown): Dispatcher {
  const dispatcher = dispatcherOf(Object(quick) as object) as Dispatcher | undefined;
  if (dispatcher) return dispatcher;
  throw new QuickError(
    'invalid-definition',
    `${owner} takes the instance that createQuick returns as its first argument`,
  );
}

/** Adds an item to one of the dispatcher's lists, and returns its remover. They may be removed in any order. */
function enlist<Item>(dispatcher: Dispatcher, list: Set<Item>, item: Item): () => void {
  list.add(item);
  dispatcher.reroute();
  return () => {
    if (list.delete(item)) dispatcher.reroute();
  };
}

// Layers and taps are kept on the dispatcher, so that the ES module, the CommonJS build and the
// script-tag inspector all find the same ones.

/** Changes where calls end. The newest layer has the last word. */
export function addLayer(dispatcher: Dispatcher, layer: Layer): () => void {
  const layers = (dispatcher.standIn as { layers?: Set<Layer> } | undefined)?.layers ?? new Set<Layer>();
  const all: Layer = (entry, implementations) =>
    [...layers].reduce((below, change) => change(entry, below), implementations);
  dispatcher.standIn = Object.assign(all, { layers });
  return enlist(dispatcher, layers, layer);
}

/** Adds a stage that stays next to the terminal whatever is added later, and is not listed in `pipeline`. */
export function addTap(dispatcher: Dispatcher, tap: Middleware): () => void {
  return enlist(dispatcher, dispatcher.taps, tap);
}

/** A terminal that is always available, with the schema and the defaults that the API has in `os`. */
export function standIn(
  entry: Entry,
  implementations: Implementation[],
  os: string,
  run: (context: RunContext) => unknown,
): Implementation {
  const definition = entry.definitions.get(os) ?? implementations[0]?.definition ?? entry.latest;
  return {
    definition: { ...definition, available: undefined },
    answers: 'return',
    runCode(this: RunContext) {
      return run(this);
    },
  };
}
