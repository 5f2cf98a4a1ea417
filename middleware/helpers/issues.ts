// Puts a schema's issues, and other errors, into words.
import type { $ZodIssue } from 'zod/v4/core';
import { isSecretKey } from './secrets.js';

const SHOWN_ISSUES = 3;

/** zod's stock wording; `zod/mini` says no more than the first. A message of the schema's own is kept. */
const STOCK = /^(Invalid input($|: expected)|Too (small|big): |Invalid option: )/;

/** zod 3, valibot and ArkType end a message with the value, which may be a secret. */
export const withoutReceived = (message: string): string =>
  message.replace(/(, r| but r|: R)eceived [^]*| \(was [^]*/, '');

function expectation(issue: $ZodIssue): string {
  const message = issue.code === 'custom' ? issue.message : withoutReceived(issue.message);
  if (!STOCK.test(message)) return /^(must|is) /.test(message) ? message : `is not valid (${message})`;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected.replace(/^int$/, 'integer')}`;
    case 'too_small':
      return `must ${measure(issue.origin)} ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `must ${measure(issue.origin)} ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    case 'invalid_value':
      return `must be ${issue.values.map(show).join(' or ')}`;
    case 'invalid_format':
      return `must match ${issue.format === 'regex' ? issue.pattern : `the format ${issue.format}`}`;
    case 'unrecognized_keys':
      return `must not have ${issue.keys.join(', ')}`;
    default:
      return 'is not valid';
  }
}

const measure = (origin: string): string => (origin === 'string' || origin === 'array' ? 'have a length of' : 'be');

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Object(value) !== value) return String(value);
  return Array.isArray(value) ? 'an array' : typeof value === 'function' ? 'a function' : 'an object';
}

/** Says which fields are wrong, what each must be and what it was, unless it is a secret. */
export function describeIssues(issues: readonly $ZodIssue[], input: unknown, whole: string): string {
  const lines = issues.slice(0, SHOWN_ISSUES).map((issue) => {
    const path = issue.path.map(String);
    const value = issue.path.reduce((owner, key) => (owner as Record<PropertyKey, unknown> | undefined)?.[key], input);
    const received = value != null && path.some(isSecretKey) ? `a secret ${typeof value}` : show(value);
    return `${path.join('.') || whole} ${expectation(issue)}, received ${received}`;
  });
  if (issues.length > SHOWN_ISSUES) lines.push(`and ${issues.length - SHOWN_ISSUES} more`);
  return lines.join('; ');
}

/** A quoted value, or else all up to the next issue. It reads at most 10,000 escapes: millions would overflow the stack. */
const RECEIVED = /, received (?:"[^"\\]*(?:\\.[^"\\]*){0,10000}"|[^;]*)/g;

/** A text of `describeIssues` without the values, for a log that must hold no parameters. */
export const withoutValues = (message: string): string => message.replace(RECEIVED, '');

/** What an error says, whether it is an `Error` or a text that was thrown. */
export function messageOf(error: unknown): string | undefined {
  if (error instanceof Error) return String(error.message);
  return typeof error === 'string' ? error : undefined;
}
