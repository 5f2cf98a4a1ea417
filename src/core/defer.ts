// Registers an API by its name, and makes its definition when something first needs it. Each platform brings some
// sixty APIs, of which a page calls a few. This is for the catalogue, and is no public interface.
import { isAddedLater } from './define/added-later.js';
import { checkDefinition, isName } from './define/definition.js';
import { addDefinition, createEntry, type Entry } from './define/registry.js';
import { dispatch } from './dispatch/dispatch.js';
import { dispatcherOf } from './dispatch/dispatcher.js';
import type { Quick } from './quick.js';
import type { ApiDefinition, RegisteredDefinition } from './types.js';

export { ADDED_LATER } from './define/added-later.js';

/** Any use of the entry first adds the definitions that wait, so they keep their order with those that come later. */
class DeferredEntry implements Entry {
  readonly waiting: (() => RegisteredDefinition)[] = [];
  private made: Entry | undefined;

  constructor(readonly api: string) {}

  get isUnused(): boolean {
    return !this.made;
  }

  private complete(): Entry {
    while (this.waiting.length) {
      const latest = this.waiting.shift()!();
      this.made ??= createEntry(latest);
      addDefinition(this.made, latest);
    }
    return this.made!;
  }

  get definitions(): Entry['definitions'] {
    return this.complete().definitions;
  }

  get latest(): RegisteredDefinition {
    return this.complete().latest;
  }

  set latest(definition) {
    this.complete().latest = definition;
  }
}

/** Has the effect of `quick.extendApi(module, make())`, for a sound definition of `name` in the environment `os`. */
export type Defer = (module: string, name: string, make: () => ApiDefinition) => void;

export function deferring(quick: Quick, os: string): Defer {
  const dispatcher = dispatcherOf(quick);
  const { entries, groups } = dispatcher.registry;
  const isValidOs = isName(os);
  dispatcher.spelling.mention('implement', 'environment', os);
  dispatcher.reroute();

  /** Whether the app had this name first, in a way that a built-in API which came later must leave alone. */
  function isTakenByApp(api: string, definition: ApiDefinition): boolean {
    const earlier = entries.get(api)?.definitions.get(os);
    return isAddedLater(definition) && (groups.has(api) || (!!earlier && !isAddedLater(earlier)));
  }

  return (module, name, make) => {
    const api = `${module}.${name}`;
    const entry = entries.get(api) ?? new DeferredEntry(api);
    const isFree = !groups.has(api) && (groups.has(module) || !(module in quick));
    const canWait = entry instanceof DeferredEntry && entry.isUnused && isFree && isValidOs;
    if (!canWait) {
      // `extendApi` adds to an API that the app has defined or called, and throws for a name that cannot be used.
      const definition = make();
      if (!isTakenByApp(api, definition)) quick.extendApi(module, definition as never);
      return;
    }

    entry.waiting.push(() => checkDefinition(module, make(), dispatcher.settings.warn));
    if (entries.has(api)) return;
    entries.set(api, entry);
    groups.add(module);
    dispatcher.accessors.add(quick, api, (...args: unknown[]) => dispatch(dispatcher, entry, args));
  };
}

/** Tells the developer of a likely mistake, once for each message, unless the instance's log is silent. */
export const warnerOf = (quick: Quick): ((message: string) => void) => dispatcherOf(quick).settings.warn;
