import { named, withoutRefs } from '../src/core/helpers/index.js';
import { QuickError, type Call, type Middleware, type StandardSchema } from '../src/core/index.js';
import { describeIssues } from './helpers/issues.js';
import { parse, type Parsed, type Refused } from './helpers/parse.js';

/**
 * Checks the parameters against the definition's `schema`, and the result against its `result`, and
 * passes on what the schema made of them. A schema that is not async keeps the call synchronous.
 *
 * @example createQuick({ pipeline: [defaults(), validate()] })
 */
export function validate(): Middleware {
  return named('validate', (call, next) => {
    const { schema, result } = call.definition;
    const outcome = schema ? check(call, schema, 'params', call.params, (params) => next({ params })) : next();
    if (!result || call.isListener) return outcome;
    // Asked again, as a `runCode` can make its call a listener, whose `result` only types the firings.
    return (outcome as Promise<unknown>).then((value) =>
      call.isListener ? value : check(call, result, 'result', value, (data) => data),
    );
  });
}

/** Returns what `proceed` makes of the valid value. */
function check(
  call: Call,
  schema: StandardSchema,
  what: 'params' | 'result',
  value: unknown,
  proceed: (data: unknown) => unknown,
): unknown {
  let parsed: Parsed | Promise<Parsed>;
  try {
    parsed = parse(schema, value);
  } catch (error) {
    throw explain(call, what, error);
  }
  const conclude = (verdict: Parsed): unknown => {
    if (verdict.success) return proceed(verdict.data);
    // A Vue ref stands for its value. It is unwrapped only now, as a schema may ask for the ref itself.
    const unwrapped = what === 'params' ? withoutRefs(value) : value;
    if (!Object.is(unwrapped, value)) return check(call, schema, what, unwrapped, proceed);
    throw refusal(call, what, value, verdict.error);
  };
  if (!('then' in parsed)) return conclude(parsed);
  return parsed.then(conclude, (error: unknown) => Promise.reject(explain(call, what, error)));
}

function refusal(call: Call, what: 'params' | 'result', value: unknown, cause: Refused): QuickError {
  const { issues } = cause;
  // Nothing implements the API here, so `invalid-params` would send the developer to mend the wrong thing.
  if (what === 'params' && call.unsupported) return call.unsupported;
  return new QuickError(`invalid-${what}`, describeIssues(issues, value, what), call, { issues, cause });
}

/** A recursive schema overflows the stack on very deep data. Any other throw is the team's own. */
function explain(call: Call, what: string, cause: unknown): unknown {
  const isOverflow = cause instanceof Error && /call stack|too much recursion/.test(cause.message);
  if (!isOverflow) return cause;
  const reason = `${what} is cyclic, or nested deeper than the stack lets its schema follow`;
  return new QuickError('too-large', reason, call, { cause });
}
