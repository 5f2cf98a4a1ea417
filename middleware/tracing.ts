import { checkValue, named, type Rule } from '../src/core/helpers/index.js';
import { QuickError, type Call, type Middleware } from '../src/core/index.js';
import { messageOf, withoutValues } from './helpers/issues.js';
import { printable } from './helpers/redact.js';
import { isSecretKey } from './helpers/secrets.js';

interface Span {
  setAttribute(key: string, value: string | number | boolean): unknown;
  setStatus(status: { code: number; message?: string }): unknown;
  addEvent(name: string): unknown;
  end(): void;
}

/** The part of OpenTelemetry's `Tracer` that is used, so that no package of it is needed. */
export interface Tracer {
  startActiveSpan(
    name: string,
    options: { kind: number; attributes: Record<string, string | number> },
    run: (span: Span) => unknown,
  ): unknown;
}

const TRACER: Rule = {
  expected: 'an OpenTelemetry Tracer',
  test: (value) => typeof (value as Tracer | null)?.startActiveSpan === 'function',
  required: true,
};

// OpenTelemetry's SpanKind.CLIENT and SpanStatusCode.ERROR.
const CLIENT = 2;
const ERROR = 2;

/** `_OTHER` is OpenTelemetry's word for an error that has no type. */
function typeOf(error: unknown): string {
  if (error instanceof QuickError) return error.kind;
  return error instanceof Error ? error.name : '_OTHER';
}

function markFailure(span: Span, error: unknown): void {
  if (error instanceof QuickError && error.kind === 'cancelled') {
    span.setAttribute('quick.cancelled', true);
    return;
  }
  const text = messageOf(error) ?? '';
  span.setAttribute('error.type', typeOf(error));
  span.setStatus({ code: ERROR, message: printable(withoutValues(text), isSecretKey) as string });
}

/**
 * Makes one OpenTelemetry span per call, named after the API, which ends as the call ends for its
 * caller. It holds no parameters and no result. A tracer that throws breaks no call.
 *
 * @example quick.use(tracing(trace.getTracer('app')), { before: 'logging' })
 */
export function tracing(tracer: Tracer): Middleware {
  checkValue('tracing', 'the tracer', tracer, TRACER);
  /** By `call.meta`, which stays the same when a stage further out repeats the call. */
  const spans = new WeakMap<object, Span>();

  function follow(call: Call, span: Span): void {
    spans.set(call.meta, span);
    call.watch((type, value) => {
      if (type === 'error') markFailure(span, value);
      if (type === 'error' || type === 'success') span.end();
    });
  }

  return named('tracing', (call, next) => {
    let inner: Promise<unknown> | undefined;
    try {
      const attributes = { 'quick.api': call.api, 'quick.os': call.os, 'quick.call_id': call.id };
      const earlier = spans.get(call.meta);
      if (earlier) earlier.addEvent('retry');
      else {
        tracer.startActiveSpan(call.api, { kind: CLIENT, attributes }, (span) => {
          follow(call, span);
          inner = next();
        });
      }
    } catch (error) {
      call.report(error);
    }
    // There is no `inner` on a repeat, nor when the tracer threw before it ran its function.
    return inner ?? next();
  });
}
