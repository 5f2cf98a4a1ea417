// Refuses what cannot be simulated, where it was written and with the choices.
import { catalog } from '../../catalog/index.js';
import { checkOptions, checkValue, nearMiss, rule, type Rule, type Rules } from '../../core/helpers/index.js';
import { isPlainObject, QuickError } from '../../core/index.js';
import { BRIDGE_KINDS } from './app/index.js';
import { fieldsOf, type Fields } from './fields.js';
import { ALL_FAILURES, type Host, type Row } from './native-side.js';
import type { Outcome, Responder } from './responder.js';
import { RESULT_RULES } from './result-rules.js';
import type { CatalogApi, HostOptions } from './types.js';

const OWNER = 'simulateHost';

export function refuse(reason: string): never {
  throw new QuickError('invalid-definition', reason, { api: OWNER });
}

export const contracts = (): [api: string, contract: { isLongCb?: boolean }][] =>
  Object.entries(catalog).flatMap(([module, apis]) =>
    Object.entries(apis).map(([name, contract]): [string, object] => [`${module}.${name}`, contract]),
  );

export const listenerApis = (): string[] => contracts().flatMap(([api, { isLongCb }]) => (isLongCb ? api : []));

export const didYouMean = (given: string, known: string[]): string => {
  const meant = nearMiss(given, known);
  return meant ? ` Did you mean "${meant}"?` : '';
};

export const checkDelay = (delay: unknown): void => checkValue(OWNER, 'delay', delay, rule.required(rule.ms(0)));

/** Gives the host of that name, if the options suit it. */
export function checkArguments(hosts: Record<string, Host>, name: string, options: HostOptions): Host {
  checkValue(OWNER, 'the host', name, rule.required(rule.oneOf(...Object.keys(hosts))));
  const host = hosts[name]!;
  const rules: Rules<HostOptions> = {
    os: rule.oneOf(...host.systems),
    bridge:
      name === 'app'
        ? rule.required(rule.oneOf(...BRIDGE_KINDS))
        : { expected: "left out unless the host is 'app'", test: () => false },
    results: rule.object,
    handlers: rule.object,
    delay: rule.ms(0),
    userAgent: rule.text,
  };
  checkOptions(OWNER, options, rules, { otherKeys: 'refuse' });
  for (const [method, handler] of Object.entries(options.handlers ?? {})) {
    checkValue(OWNER, `handlers["${method}"]`, handler, rule.required(rule.function));
  }
  return host;
}

const shapeOf = (rules: Rules): string => (Object.keys(rules).length ? `{ ${Object.keys(rules).join(', ')} }` : '{}');

function checkShape(api: string, value: unknown, rules: Rules): void {
  const keys = Object.keys(rules);
  checkValue(OWNER, `the result of ${api}`, value, rule.required(rule.object));
  const stray = Object.keys(fieldsOf(value)).find((key) => !keys.includes(key));
  if (stray !== undefined)
    refuse(`the result of ${api} has no "${stray}".${didYouMean(stray, keys)} It is ${shapeOf(rules)}`);
  for (const key of keys) checkValue(OWNER, `${key} in the result of ${api}`, fieldsOf(value)[key], rules[key]!);
}

/** Checks what `fire` was given for a listener, of which any key may be left out. */
export function checkFiring(api: string, value: unknown): Fields {
  const rules: Record<string, Rule> = {};
  for (const [key, one] of Object.entries(RESULT_RULES[api as CatalogApi] ?? {}))
    rules[key] = { ...one, required: false };
  checkShape(api, value, rules);
  return fieldsOf(value);
}

/** A handler under the catalogue's name of an API would never be called, unless the native method has that name too. */
export function checkHandlerNames(responder: Responder, where: string, names: string[]): void {
  for (const name of names) {
    const method = responder.rowOf(name)?.method;
    if (method && method !== name) {
      refuse(`handlers go by native name, and ${where} gets ${name} as "${method}". Use that name, or results`);
    }
  }
}

/** Gives the row of an API, if it reaches the host. `where` names the client, as in "dingtalk on ios". */
export function checkServed(responder: Responder, where: string, api: string): Row {
  if (!responder.apis.length) {
    refuse(`this bridge replies at once, which results cannot do. Use handlers for ${api}, with its native name`);
  }
  const all = contracts().map(([name]) => name);
  const choices = `${where} answers ${responder.apis.join(', ')}`;
  if (!all.includes(api)) {
    refuse(
      `"${api}" is not in the catalogue.${didYouMean(String(api), all)} Use handlers for your own APIs. ${choices}`,
    );
  }
  const row = responder.rowOf(api);
  if (!row) refuse(`${api} does not reach ${where}: it is left to the page. Use stubApi for it. ${choices}`);
  return row;
}

/** Checks an entry of `results`, and gives a copy of it. */
export function checkEntry(responder: Responder, where: string, api: string, outcome: unknown): Outcome | undefined {
  const row = checkServed(responder, where, api);
  if (outcome === undefined) return undefined;

  const rules = RESULT_RULES[api as CatalogApi] ?? {};
  const failures = ALL_FAILURES.filter((kind) => !row.cannot?.includes(kind));
  const takes = [shapeOf(rules), ...failures.map((kind) => `'${kind}'`)].join(' or ');
  const failure = ALL_FAILURES.find((kind) => kind === outcome);
  if (failure && !failures.includes(failure)) {
    refuse(
      `${where} has no reply that makes ${api} reject as '${failure}'. It takes ${takes}. Use stubApi for the rest`,
    );
  }
  if (failure) return failure;
  checkValue(OWNER, `the result of ${api}`, outcome, { expected: takes, test: isPlainObject });
  checkShape(api, outcome, rules);
  for (const [key, value] of Object.entries(row.fixed ?? {})) {
    if (fieldsOf(outcome)[key] !== value) refuse(`in ${where}, the ${key} of ${api} is always ${value}`);
  }
  return { ...fieldsOf(outcome) };
}
