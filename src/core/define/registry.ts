import { demand } from '../errors.js';
import type { ApiDefinition, RegisteredDefinition } from '../types.js';
import { isAddedLater } from './added-later.js';
import { checkDefinition } from './definition.js';

/** All that is known of one API name. */
export interface Entry {
  readonly api: string;
  /** By environment. */
  readonly definitions: Map<string, RegisteredDefinition>;
  /** The newest definition: it describes the API where nothing implements it. */
  latest: RegisteredDefinition;
}

export function createEntry(definition: RegisteredDefinition): Entry {
  return { api: `${definition.moduleName}.${definition.namespace}`, definitions: new Map(), latest: definition };
}

export function addDefinition(entry: Entry, definition: RegisteredDefinition): void {
  for (const os of definition.os) entry.definitions.set(os, definition);
  entry.latest = definition;
}

/** `a.b.c` gives `a` and `a.b`. */
function groupsOf(api: string): string[] {
  const names = api.split('.').slice(0, -1);
  return names.map((_, depth) => names.slice(0, depth + 1).join('.'));
}

/** The APIs of one instance. */
export class Registry {
  readonly entries = new Map<string, Entry>();
  /** Modules, and the namespaces nested in them. */
  readonly groups = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  /** Registers all of the definitions or none, and returns their entries. */
  add(instance: object, moduleName: string, definitions: readonly ApiDefinition[]): Entry[] {
    const name = String(moduleName);
    demand(Array.isArray(definitions), 'extendModule takes an array of definitions', name);
    const fresh = definitions.map((definition: ApiDefinition) =>
      createEntry(checkDefinition(moduleName, definition, this.warn)),
    );
    demand(this.groups.has(name) || !(name in instance), `"${name}" is a member of the instance`, name);

    const groups = new Set<string>();
    for (const { api } of fresh) for (const group of groupsOf(api)) groups.add(group);
    const clash = 'one name cannot be both an API and a group of APIs';
    for (const { api } of fresh) demand(!groups.has(api) && !this.groups.has(api), clash, api);
    for (const group of groups) demand(this.canBeGroup(group), clash, group);

    for (const group of groups) {
      this.entries.delete(group);
      this.groups.add(group);
    }
    return fresh.map((candidate) => {
      const entry = this.entries.get(candidate.api) ?? candidate;
      this.entries.set(entry.api, entry);
      addDefinition(entry, candidate.latest);
      return entry;
    });
  }

  /** A team's group may take the name of a built-in API that came later, and of no other API. */
  private canBeGroup(name: string): boolean {
    const entry = this.entries.get(name);
    return !entry || [...entry.definitions.values()].every(isAddedLater);
  }
}
