// Runs a schema of any library, and gives its verdict in zod's form.
import type { $ZodIssue, $ZodType } from 'zod/v4/core';
import type { StandardSchema } from '../../src/core/index.js';
import { withoutReceived } from './issues.js';

export type Refused = { issues: $ZodIssue[] };
export type Parsed = { success: true; data: unknown } | { success: false; error: Refused };

/** What every version of zod has. Using its methods keeps zod out of this bundle. */
interface Zod {
  safeParse(value: unknown): Parsed;
  safeParseAsync(value: unknown): Promise<Parsed>;
}

/** The parts of a zod 3 schema's `_def` that hold a closure. */
interface Zod3Definition {
  effect?: { type: string };
  getter?: unknown;
}

/** What a Standard Schema's `validate` gives. */
interface Verdict {
  value?: unknown;
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[];
}

/** Whether each schema that has been used needs `safeParseAsync`. */
const asyncSchemas = new WeakMap<object, boolean>();

/** Gives a promise only for an async schema. */
export function parse(schema: StandardSchema, value: unknown): Parsed | Promise<Parsed> {
  // zod's own `~standard.validate` would run an async schema twice.
  if ('safeParse' in schema) return parseZod(schema as unknown as Zod, value);
  const verdict = schema['~standard'].validate(value) as Verdict | Promise<Verdict>;
  return 'then' in verdict ? verdict.then(asParsed) : asParsed(verdict);
}

function asParsed({ value, issues }: Verdict): Parsed {
  if (!issues) return { success: true, data: value };
  const own = Array.from(issues, ({ message, path = [] }) => ({
    code: 'custom' as const,
    message: withoutReceived(message),
    path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
  }));
  return { success: false, error: { issues: own } };
}

function parseZod(schema: Zod, value: unknown): Parsed | Promise<Parsed> {
  if (!asyncSchemas.has(schema)) asyncSchemas.set(schema, mayBeAsync(schema, new Set()));
  try {
    if (!asyncSchemas.get(schema)) return schema.safeParse(value);
  } catch (error) {
    // A refinement that returns a promise without being `async` is found only now, when zod refuses to go on.
    if (!/synchronous parse/.test((error as Error | undefined)?.message ?? '')) throw error;
    asyncSchemas.set(schema, true);
  }
  return schema.safeParseAsync(value);
}

/** Finds async refinements without running them: a trial run would repeat their side effects. */
function mayBeAsync(node: unknown, seen: Set<unknown>): boolean {
  if (typeof node === 'function') return node.constructor.name === 'AsyncFunction';
  if (typeof node !== 'object' || !node || seen.has(node)) return false;
  seen.add(node);
  const { _zod, _def } = node as Partial<$ZodType> & { _def?: Zod3Definition };
  const zod3 = !_zod && _def;
  // zod 3 hides refinements and lazy schemas in closures, so any of them may be async.
  if (zod3 && (zod3.effect?.type === 'refinement' || zod3.getter)) return true;
  const parts: object = zod3 ? { ...zod3, shape: (node as { shape?: object }).shape } : (_zod?.def ?? node);
  // Reading `defaultValue` would run the function that makes it.
  return Object.keys(parts).some((key) => key !== 'defaultValue' && mayBeAsync(parts[key as keyof object], seen));
}
