import { checkOptions, named, rule, type Rule } from '../src/core/helpers/index.js';
import { QuickError, type Call, type Middleware, type Watcher } from '../src/core/index.js';
import { messageOf, withoutValues } from './helpers/issues.js';
import { printable } from './helpers/redact.js';
import { isSecretApi, isSecretArg, REDACT_RULE, REDACTED, secretKeys, type Redact } from './helpers/secrets.js';

/** `console`, pino, or anything like them. It gets the fields first, and then the message. */
export interface Logger {
  debug?(fields: object, message: string): void;
  warn?(fields: object, message: string): void;
}

export interface LoggingOptions {
  /**
   * - `warn`, the default: failures only, without parameters, and not a user's cancel.
   * - `debug`: also each call, firing and ending, with its duration.
   * - `silent`: nothing.
   */
  level?: 'debug' | 'warn' | 'silent';
  /** Default `console`. */
  logger?: Logger;
  /** More keys to hide, beside tokens, passwords, signatures and the like. */
  redact?: Redact;
}

const LOGGER: Rule = {
  expected: 'an object with a warn or a debug method',
  test: (value) => (value as Logger | null)?.warn ?? (value as Logger | null)?.debug,
  onlyWarns: true,
};

/** A listener that ends with a value has ended with that error. */
const isFailure = (type: string, value: unknown): boolean =>
  type === 'error' || (type === 'end' && value !== undefined);

/**
 * Logs calls, and how they ended for their callers. A logger that throws breaks no call.
 *
 * @example createQuick({ logging: { level: 'debug', logger: pino(), redact: ['idCard'] } })
 */
export function logging(options: LoggingOptions = {}): Middleware {
  const rules = { level: rule.oneOf('debug', 'warn', 'silent'), logger: LOGGER, redact: REDACT_RULE };
  checkOptions('logging', options, rules, options?.level === 'silent' ? { warn() {} } : {});
  const { level = 'warn', logger = console, redact } = options;
  const isSecret = secretKeys(redact);

  function write(method: keyof Logger, { id, api, os }: Call, message: string, fields: object): void {
    try {
      const shown = printable(fields, isSecret) as object;
      logger[method]?.({ id, api, os, ...shown }, printable(message, isSecret) as string);
    } catch {
      // The logger threw. There is nowhere else to log that, and the call must go on.
    }
  }

  function writeFailure(call: Call, error: unknown, fields: object = {}): void {
    if (!(error instanceof QuickError)) {
      write('warn', call, `${call.api}: failed on ${call.os}: ${messageOf(error) ?? 'no message'}`, fields);
    } else if (error.kind !== 'cancelled' || level === 'debug') {
      const { kind, code } = error;
      write(kind === 'cancelled' ? 'debug' : 'warn', call, withoutValues(error.message), { kind, code, ...fields });
    }
  }

  const logFailure: Watcher = (type, value, call) => {
    if (isFailure(type, value)) writeFailure(call, value);
  };

  function logEverything(call: Call): void {
    const startedAt = performance.now();
    const isHidden = isSecretApi(call.api);
    const params = isSecretArg(call.api, call.params) ? REDACTED : call.params;
    write('debug', call, `${call.api}: start`, { params });
    call.watch((type, value) => {
      const duration = performance.now() - startedAt;
      if (isFailure(type, value)) writeFailure(call, value, { duration });
      else write('debug', call, `${call.api}: ${type}`, { result: isHidden ? REDACTED : value, duration });
    });
  }

  const stage = named('logging', (call, next) => {
    if (level === 'warn') call.watch(logFailure);
    else if (level === 'debug') logEverything(call);
    return next();
  });
  // `createQuick` reads the level: under `silent` it gives no warnings of its own either.
  return Object.assign(stage, { level });
}
