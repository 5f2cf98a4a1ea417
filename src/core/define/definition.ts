import { demand } from '../errors.js';
import type { ApiDefinition, RegisteredDefinition } from '../types.js';
import { copyData, isFunction, isPlainObject } from '../values.js';

/** Whether a name can be a property without making a thenable, reaching a prototype or reading as a pattern. */
export const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^(?!(then|prototype)$)[^\s.*]+$/.test(name) && !(name in {});

const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean => Array.isArray(list) && list.every(test);

export function checkFunctions<T>(owner: T, keys: (keyof T & string)[], name: string): void {
  for (const key of keys) demand(owner[key] == null || isFunction(owner[key]), `${key} must be a function`, name);
}

export function checkAnswers({ answers }: { answers?: unknown }, name?: string): void {
  demand(
    answers == null || answers === 'return' || answers === 'callback',
    "answers must be 'return' or 'callback'",
    name,
  );
}

function checkSchema(definition: ApiDefinition, key: 'schema' | 'result', api: string): unknown {
  const schema = definition[key];
  const isSchema = 'safeParse' in Object(schema) || '~standard' in Object(schema);
  demand(!schema || isSchema, `${key} must be a zod schema, or another Standard Schema`, api);
  return schema;
}

/** Returns a checked copy, so that later changes to the author's object have no effect. */
export function checkDefinition(moduleName: string, definition: ApiDefinition): RegisteredDefinition {
  const namespace = definition?.namespace;
  demand(typeof namespace === 'string' && namespace, 'a definition needs a namespace', String(moduleName));
  const api = `${String(moduleName)}.${namespace}`;
  for (const name of [moduleName, ...namespace.split('.')]) {
    demand(isName(name), `"${String(name)}" cannot be used as a name`, api);
  }
  const { os, defaultParams, positional } = definition;
  demand(isListOf(os, isName) && os.length, "os must list its environments, such as ['h5']", api);
  demand(defaultParams == null || isPlainObject(defaultParams), 'defaultParams must be a plain object', api);
  demand(!positional || isFunction(positional) || isListOf(positional, isName), 'positional must list names', api);
  checkFunctions(definition, ['runCode', 'available', 'whyUnavailable', 'mapArguments'], api);
  checkAnswers(definition, api);

  const copy: Record<PropertyKey, unknown> = {};
  for (const key of Reflect.ownKeys(definition) as (keyof ApiDefinition)[]) {
    if (key !== 'schema' && key !== 'result') {
      copy[key] = definition[key];
    } else if (Object.getOwnPropertyDescriptor(definition, key)!.get) {
      // A getter may build its schema, and most APIs are never called.
      let schema: unknown;
      Object.defineProperty(copy, key, { enumerable: true, get: () => (schema ??= checkSchema(definition, key, api)) });
    } else {
      copy[key] = checkSchema(definition, key, api);
    }
  }
  copy.moduleName = moduleName;
  copy.os = [...os];
  if (defaultParams) copy.defaultParams = copyData(defaultParams);
  return Object.freeze(copy) as unknown as RegisteredDefinition;
}
