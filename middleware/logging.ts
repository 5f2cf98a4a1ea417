import { QuickError, type Call, type Middleware, type Watcher } from '../src/core/index.js';
import { withoutValues } from './helpers/issues.js';
import { named } from './helpers/named.js';
import { checkOption, checkOptions } from './helpers/options.js';
import {
  isSecretApi,
  isSecretArg,
  printable,
  REDACTED,
  redactText,
  secretKeys,
  type Redact,
} from './helpers/redact.js';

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

/**
 * Logs calls, and how they ended for their callers. A logger that throws breaks no call.
 *
 * @example createQuick({ logging: { level: 'debug', logger: pino(), redact: ['idCard'] } })
 */
export function logging(options: LoggingOptions = {}): Middleware {
  checkOptions('logging', options);
  const { level = 'warn', logger = console, redact } = options;
  checkOption(['debug', 'warn', 'silent'].includes(level), 'the log level', 'debug, warn or silent', level);
  const isSecret = secretKeys(redact, 'logging');

  function write(method: keyof Logger, { id, api, os }: Call, message: string, fields: object): void {
    try {
      logger[method]?.({ id, api, os, ...(printable(fields, isSecret) as object) }, redactText(message, isSecret));
    } catch {
      // A broken logger leaves nowhere to log that.
    }
  }

  function writeFailure(call: Call, error: unknown, fields?: object): void {
    if (!(error instanceof QuickError)) {
      const reason = error instanceof Error ? error.message : typeof error === 'string' ? error : 'no message';
      write('warn', call, `${call.api}: failed on ${call.os}: ${reason}`, { ...fields });
    } else if (error.kind !== 'cancelled' || level === 'debug') {
      const { kind, code } = error;
      write(kind === 'cancelled' ? 'debug' : 'warn', call, withoutValues(error.message), { kind, code, ...fields });
    }
  }

  const failures: Watcher = (type, value, call) => {
    if (type === 'error' || (type === 'end' && value !== undefined)) writeFailure(call, value);
  };

  function trace(call: Call): void {
    const startedAt = performance.now();
    const isHidden = isSecretApi(call.api);
    const params = isSecretArg(call.api, call.params) ? REDACTED : call.params;
    write('debug', call, `${call.api}: start`, { params });
    call.watch((type, value) => {
      const duration = performance.now() - startedAt;
      if (type === 'error' || (type === 'end' && value !== undefined)) writeFailure(call, value, { duration });
      else write('debug', call, `${call.api}: ${type}`, { result: isHidden ? REDACTED : value, duration });
    });
  }

  const stage = named('logging', (call, next) => {
    if (level === 'warn') call.watch(failures);
    else if (level === 'debug') trace(call);
    return next();
  });
  // `createQuick` reads the level: under `silent` it gives no warnings of its own either.
  return Object.assign(stage, { level });
}
