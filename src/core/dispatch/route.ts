import { isAddedLater } from '../define/added-later.js';
import { isAnswers } from '../define/definition.js';
import type { Environments } from '../define/environments.js';
import type { Entry } from '../define/registry.js';
import { QuickError } from '../errors.js';
import type { Answers, Environment, Middleware, RegisteredDefinition } from '../types.js';
import { isFunction } from '../values.js';

/** A `runCode` that a call could end in. */
export interface Implementation {
  readonly definition: RegisteredDefinition;
  readonly runCode: (...args: unknown[]) => unknown;
  readonly answers: Answers | undefined;
  /** Set when the `runCode` is the environment's. */
  readonly environment?: Environment;
}

/** The way of one API in one environment. It is never changed, so calls under way keep theirs. */
export interface Route {
  readonly entry: Entry;
  readonly os: string;
  readonly stages: readonly Middleware[];
  /** The environment's own, then those of its fallbacks. */
  readonly implementations: readonly Implementation[];
}

/** The implementations of an API in these environments, in the order to try them. */
export function implementationsOf(entry: Entry, names: string[], environments: Environments): Implementation[] {
  const all = names.flatMap((name) => {
    const definition = entry.definitions.get(name);
    const environment = definition?.runCode ? undefined : environments.all.get(name);
    const runCode = (environment ?? definition)?.runCode as Implementation['runCode'] | undefined;
    if (!definition || !runCode) return [];
    return { definition, runCode, answers: [environment?.answers, definition.answers].find(isAnswers), environment };
  });
  const givesWay = ({ definition }: Implementation): boolean => isAddedLater(definition);
  return [...all.filter((one) => !givesWay(one)), ...all.filter(givesWay)];
}

/** The first implementation that can work just now, past `after` if that is given. */
export function chooseImplementation(
  { implementations, entry }: Route,
  after?: Implementation,
): Implementation | undefined {
  const candidates = after ? implementations.slice(implementations.indexOf(after) + 1) : implementations;
  return candidates.find(
    ({ definition, environment }) => (definition.available?.() ?? true) && (environment?.supports?.(entry.api) ?? true),
  );
}

const reasonOf = (owner: Pick<Environment, 'whyUnavailable'> | undefined, api: string): unknown =>
  isFunction(owner?.whyUnavailable) ? owner.whyUnavailable(api) : undefined;

/** The error of a call that nothing can serve: who implements the API, and what those that were tried lack. */
export function unsupported({ entry, os }: Route, environments: Environments): QuickError {
  const { api } = entry;
  const tried = environments.chain(os);
  const owners = [...entry.definitions.keys()].flatMap((name) =>
    implementationsOf(entry, [name], environments).map(({ definition, environment }) => {
      if (!tried.includes(name)) return name;
      const why = reasonOf(definition, api) ?? reasonOf(environment, api);
      return `${name} (but ${why ?? 'not with this host or browser'})`;
    }),
  );
  const reason = owners.length ? `it is implemented for ${owners.join(', ')}` : 'no loaded environment implements it';
  return new QuickError('unsupported', reason, { api, os });
}
