import { demand } from '../errors.js';
import { checkKeys, checkValue } from '../helpers/options.js';
import { rule, type Rule } from '../helpers/rules.js';
import type { Answers, ApiDefinition, RegisteredDefinition } from '../types.js';
import { copyData, isFunction, isPlainObject } from '../values.js';

/** Whether a name can be a property without making a thenable, reaching a prototype or reading as a pattern. */
export function isName(name: unknown): name is string {
  if (typeof name !== 'string' || !/^[^\s.*]+$/.test(name)) return false;
  return name !== 'then' && name !== 'prototype' && !(name in Object.prototype);
}

const isListOfNames = (list: unknown): list is string[] => Array.isArray(list) && list.every(isName);

export const ANSWERS = rule.oneOf('return', 'callback');
export const isAnswers = (value: unknown): value is Answers => !!ANSWERS.test(value);

/** For a key that came after the first release. A team may have a key of its own by that name, which we then leave alone. */
export const laterKey = (inner: Rule): Rule => rule.onlyWarns(rule.orNull(inner));

const RULES: Partial<Record<keyof ApiDefinition, Rule>> = {
  defaultParams: rule.orNull({ expected: 'a plain object', test: isPlainObject }),
  runCode: rule.orNull(rule.function),
  available: rule.orNull(rule.function),
  answers: laterKey(ANSWERS),
  whyUnavailable: laterKey(rule.function),
  mapArguments: laterKey(rule.function),
};

/** The optional keys, which would do nothing if they were misspelt. */
const KEYS = [...Object.keys(RULES), 'schema', 'result', 'positional', 'isLongCb'];

const SCHEMA: Rule = {
  expected: 'a zod schema, or another Standard Schema',
  test: (schema) => !schema || 'safeParse' in Object(schema) || '~standard' in Object(schema),
};

/** Returns a checked copy, so that later changes to the author's object have no effect. */
export function checkDefinition(
  moduleName: string,
  definition: ApiDefinition,
  warn: (message: string) => void,
): RegisteredDefinition {
  const namespace = definition?.namespace;
  demand(typeof namespace === 'string' && namespace, 'a definition needs a namespace', String(moduleName));
  const api = `${String(moduleName)}.${namespace}`;
  for (const name of [moduleName, ...namespace.split('.')]) {
    demand(isName(name), `"${String(name)}" cannot be used as a name`, api);
  }
  const { os, defaultParams, positional } = definition;
  demand(isListOfNames(os) && os.length, "os must list its environments, such as ['h5']", api);
  demand(!positional || isFunction(positional) || isListOfNames(positional), 'positional must list names', api);
  for (const [key, keyRule] of Object.entries(RULES)) {
    checkValue(api, key, definition[key as keyof ApiDefinition], keyRule, { warn });
  }
  checkKeys(api, definition, KEYS, { otherKeys: 'allow', warn });

  const copy = copyKeys(definition, api);
  copy.moduleName = moduleName;
  copy.os = [...os];
  if (defaultParams) copy.defaultParams = copyData(defaultParams);
  return Object.freeze(copy) as unknown as RegisteredDefinition;
}

/** A schema behind a getter stays behind one: the getter may build it, and most APIs are never called. */
function copyKeys(definition: ApiDefinition, api: string): Record<PropertyKey, unknown> {
  function readSchema(key: 'schema' | 'result'): unknown {
    const schema = definition[key];
    checkValue(api, key, schema, SCHEMA);
    return schema;
  }

  const copy: Record<PropertyKey, unknown> = {};
  for (const key of Reflect.ownKeys(definition) as (keyof ApiDefinition)[]) {
    if (key !== 'schema' && key !== 'result') {
      copy[key] = definition[key];
    } else if (Object.getOwnPropertyDescriptor(definition, key)!.get) {
      let schema: unknown;
      Object.defineProperty(copy, key, { enumerable: true, get: () => (schema ??= readSchema(key)) });
    } else {
      copy[key] = readSchema(key);
    }
  }
  return copy;
}
