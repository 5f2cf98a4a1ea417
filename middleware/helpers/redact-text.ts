// Hides the secrets inside a text: in JSON, URLs, forms and headers, however these are nested in each other.
// The text is a user's or a host's, so every pattern here must run in linear time.
import { holdsSecret, REDACTED, type KeyTest } from './secrets.js';

/** How many layers of JSON and of percent-encoding are opened. What lies deeper is hidden unread. */
const DEEPEST = 10;

/** Redacts a text that was found inside another. */
type Inner = (text: string) => string;

/** The text with its secrets replaced. JSON stays JSON, and a text without a secret stays as it is. Never throws. */
export function redactText(text: string, isSecret: KeyTest, depth = 0): string {
  // Most texts are plain words, and each form that is read below has one of these characters.
  if (!/["=:@%]/.test(text)) return text;
  if (depth > DEEPEST) return REDACTED;
  const inner: Inner = (part) => redactText(part, isSecret, depth + 1);
  try {
    return redactJson(text, isSecret, inner) ?? redactMessage(text, isSecret, inner);
  } catch {
    // The JSON is nested deeper than the stack allows, or a team's test of keys threw. It may hold a secret.
    return REDACTED;
  }
}

/** A key may hold a secret too, as the URLs do by which a page keeps its answers. Keys that become equal are merged. */
export function redactKeys<Value>(fields: Record<string, Value>, redactKey: Inner): Record<string, Value> {
  const entries = Object.entries(fields).map(([key, value]) => [redactKey(key), value] as const);
  return entries.every(([key]) => key in fields) ? fields : Object.fromEntries(entries);
}

/** A string, so that it is skipped, or a number with more digits than `JSON.parse` keeps, such as an order's id. */
const LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|(-?\d[\d.e+-]{15,})/gi;

/** Gives `undefined` if the text is not JSON. A secret object or list keeps its shape, which a replayed app reads. */
function redactJson(text: string, isSecret: KeyTest, inner: Inner): string | undefined {
  if (!/^\s*["{[]/.test(text)) return undefined;
  let data: unknown;
  try {
    // A long number goes through as a marked string, and is unmarked below.
    data = JSON.parse(text.replace(LONG_NUMBER, (token, digits) => (digits ? `"\\u0000${digits}"` : token)));
  } catch {
    return undefined;
  }

  let hasSecret = false;
  function visitText(part: string): string {
    const redacted = inner(part);
    hasSecret ||= redacted !== part;
    return redacted;
  }
  function visit(value: unknown, isHidden: boolean, parent?: object): unknown {
    if (typeof value === 'object' && value) {
      const owner = value as Record<string, unknown>;
      for (const key of Object.keys(owner)) {
        owner[key] = visit(owner[key], isHidden || holdsSecret(owner, key, parent, isSecret), owner);
      }
      return Array.isArray(value) ? value : redactKeys(owner, visitText);
    }
    if (isHidden && (typeof value === 'string' || typeof value === 'number')) {
      hasSecret = true;
      return REDACTED;
    }
    return typeof value === 'string' ? visitText(value) : value;
  }
  data = visit(data, false);
  return hasSecret ? JSON.stringify(data).replace(/"\\u0000([\d.e+-]{16,})"/gi, '$1') : text;
}

/** A text that may quote JSON, as in `HTTP 401: {"token":"…"}`. */
function redactMessage(text: string, isSecret: KeyTest, inner: Inner): string {
  const start = text.search(/\{\s*"|\[\s*["{[]/);
  const end = text.lastIndexOf(text[start] === '{' ? '}' : ']') + 1;
  const json = start < 0 ? undefined : redactJson(text.slice(start, end), isSecret, inner);
  if (json === undefined) return redactFields(text, isSecret, inner);
  // The opening bracket is read with what stands before it. In `token={"a":1}` it is hidden, and so must the JSON be.
  const head = redactFields(text.slice(0, start + 1), isSecret, inner);
  const tail = redactFields(text.slice(end), isSecret, inner);
  return head.endsWith(text[start]!) ? head + json.slice(1) + tail : head + tail;
}

/** How a name and its value are written. `value` starts where `name` ends, and `hidden` takes its place. */
interface Syntax {
  readonly name: RegExp;
  readonly value: RegExp;
  readonly hidden: string;
}

/** `name=value`. A name with no value is skipped, as base64 ends like one. */
const QUERY: Syntax = {
  name: /(?:^|[\s?&#;,/="'(])([^\s?&#;,/="'(]+)(?==[^=\s&#])/,
  value: /="[^"]*"?|=[{[]+"[^\s&#]*|=[^]*?(?=[\s&#"]|;\s|$)/,
  hidden: `=${REDACTED}`,
};

/** `"name": value` in JSON that is cut short. Where the end of the value cannot be told, all the rest is hidden. */
const BROKEN_JSON: Syntax = {
  name: /"([^"\\\s]+)\\*"(?=\s*:)/,
  value: /\s*:\s*(?:"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|[^]*)/,
  hidden: `:"${REDACTED}"`,
};

/** `Name: value`, to the end of the line. Only for names of headers, or the message `token: expired` would be lost. */
const HEADER: Syntax = {
  name: /(?:^|\s)((?:proxy-)?authorization|(?:set-)?cookie|x-[\w-]+)(?=: )/i,
  value: /.*/,
  hidden: `: ${REDACTED}`,
};

const decode = (text: string): string => (text.includes('%') ? new URLSearchParams(`v=${text}`).get('v')! : text);

/** Only what is secret is written anew. `URL` would spell the rest another way, and refuses a relative address. */
function redactFields(text: string, isSecret: KeyTest, inner: Inner): string {
  const withoutLogins = text.replace(/\/\/[^/?#\\\s"]+@/g, (login) => {
    const { username, password } = new URL(`http:${login}host`);
    // A user name that has no password is a token.
    return password ? `//${username}:${REDACTED}@` : `//${REDACTED}@`;
  });
  // `user.pin` and `user[pin]` are secret as `pin` is.
  const isSecretPath: KeyTest = (name) => [name, ...name.split(/[.:[\]]/)].some((part) => part && isSecret(part));
  const withoutValues = [HEADER, BROKEN_JSON, QUERY].reduce(
    (rest, syntax) => hideValues(rest, syntax, isSecretPath),
    withoutLogins,
  );
  return withoutValues.replace(/[^\s?&#="]+/g, (part) => {
    const decoded = decode(part);
    const redacted = decoded === part ? part : inner(decoded);
    return redacted === decoded ? part : encodeURIComponent(redacted);
  });
}

function hideValues(text: string, syntax: Syntax, isSecret: KeyTest): string {
  const names = new RegExp(syntax.name, `${syntax.name.flags}g`);
  const values = new RegExp(syntax.value, 'y');
  let redacted = '';
  let end = 0;
  for (let found = names.exec(text); found; found = names.exec(text)) {
    if (!isSecret(decode(found[1]!))) continue;
    redacted += text.slice(end, names.lastIndex) + syntax.hidden;
    values.lastIndex = names.lastIndex;
    values.exec(text);
    end = names.lastIndex = values.lastIndex;
  }
  return redacted + text.slice(end);
}
