import { Observable } from 'rxjs';
import { dispatch } from './dispatch/dispatch.js';
import { dispatcherOf } from './dispatch/dispatcher.js';
import { chooseImplementation } from './dispatch/route.js';
import { QuickError } from './errors.js';
import type { InvokeOptions, RegisteredDefinition, Watcher } from './types.js';

/**
 * Calls an API by its name, as a bridge must. It reaches registered APIs only, never a member of
 * the instance. The signal and the watcher go with any arguments, plain ones too.
 */
export function invoke(
  quick: object,
  api: string,
  args: readonly unknown[] = [],
  options?: InvokeOptions,
): Promise<unknown> {
  const dispatcher = dispatcherOf(quick);
  const entry = dispatcher.registry.entries.get(api);
  if (entry) return dispatch(dispatcher, entry, [...args], options);
  const os = dispatcher.environments.current();
  return Promise.reject(new QuickError('unsupported', 'no API has this name', { api: String(api), os }));
}

/** The names of all registered APIs, whether or not they work here. */
export function listApis(quick: object): string[] {
  return [...dispatcherOf(quick).registry.entries.keys()];
}

/** The definition that a call of this API would end in, here and now, if there is one. */
export function definitionOf(quick: object, api: string): RegisteredDefinition | undefined {
  const dispatcher = dispatcherOf(quick);
  const entry = dispatcher.registry.entries.get(api);
  return entry && chooseImplementation(dispatcher.route(entry))?.definition;
}

export function canIUse(quick: object, api: string): boolean {
  return !dispatcherOf(quick).disposed && !!definitionOf(quick, api);
}

/** Each subscription is one call. An API that is no listener gives its result, and completes. */
export function observe(quick: object, api: string, params: unknown): Observable<unknown> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const watcher: Watcher = (type, value, { isListener }) => {
      if (type === 'emit' || (type === 'success' && !isListener)) subscriber.next(value);
      if (type === 'end' && value !== undefined) subscriber.error(value);
      else if (type === 'end' || (type === 'success' && !isListener)) subscriber.complete();
    };
    invoke(quick, api, [params], { signal: controller.signal, watcher }).catch((error) => subscriber.error(error));
    return () => controller.abort();
  });
}
