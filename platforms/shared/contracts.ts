// What platforms read from the contracts of the catalogue, given only the name of an API.
import { catalog, type Contract } from '../../src/catalog/index.js';
import type { ApiDefinition, Params } from '../../src/core/index.js';

let byName: Map<string, Contract> | undefined;

/** The contract of a catalogue API. Any other name has none. */
export function contractOf(api: string): Contract | undefined {
  if (!byName) {
    byName = new Map();
    for (const [module, contracts] of Object.entries(catalog)) {
      for (const [name, contract] of Object.entries(contracts)) byName.set(`${module}.${name}`, contract);
    }
  }
  return byName.get(api);
}

/**
 * The contract that a definition of `api` is held to. An app may have had an API of its own by a name that the
 * catalogue took later, such as `util.upload`. That one is held to none.
 */
export function contractBehind(api: string, definition: ApiDefinition): Contract | undefined {
  const contract = contractOf(api);
  const isMadeFromIt = 'facts' in definition;
  return contract?.facts?.isAddedLater && !isMadeFromIt ? undefined : contract;
}

/** The parameters as a function given to `implement` gets them, such as a toast's `duration` in ms. */
export const inOneForm = (api: string, params: Params): Params => contractOf(api)?.facts?.inOneForm?.(params) ?? params;

/** The parameters less any that the API gained after its release, and whose value it cannot read. */
export function withoutUnreadable(api: string, params: Params): Params {
  const unreadable = contractOf(api)?.facts?.unreadable?.(params);
  if (!unreadable?.length) return params;
  const readable = { ...params };
  for (const { key } of unreadable) delete readable[key];
  return readable;
}
