// Refuses what cannot be simulated, where it was written and with the choices.
import { catalog } from '../../catalog/index.js';
import { checkOptions, checkValue, nearMiss, rule, type Rules } from '../../core/helpers/index.js';
import { isPlainObject, QuickError } from '../../core/index.js';
import { BRIDGE_KINDS } from './app/index.js';
import { fieldsOf, type Fields } from './fields.js';
import { ALL_FAILURES, type Host } from './native-side.js';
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
  for (const key of Object.keys(fieldsOf(value)).filter((one) => !keys.includes(one))) {
    refuse(`the result of ${api} has no "${key}".${didYouMean(key, keys)} It is ${shapeOf(rules)}`);
  }
  for (const key of keys) checkValue(OWNER, `${key} in the result of ${api}`, fieldsOf(value)[key], rules[key]!);
}

/** Checks what `fire` was given for a listener, of which any key may be left out. */
export function checkFiring(api: string, value: unknown): Fields {
  const rules = Object.entries(RESULT_RULES[api as CatalogApi] ?? {});
  checkShape(api, value, Object.assign({}, ...rules.map(([key, one]) => ({ [key]: { ...one, required: false } }))));
  return fieldsOf(value);
}

/** Checks an entry of `results`. `where` names the client, as in "dingtalk on ios". */
export function checkEntry(responder: Responder, where: string, api: string, outcome: unknown): Outcome | undefined {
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
