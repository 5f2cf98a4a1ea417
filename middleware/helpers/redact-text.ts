// Hides the secrets inside a text: in JSON, URLs, forms and headers, however these are nested in each other.
// The text is a user's or a host's, so every pattern here must run in linear time.
import { HEADER_NAME, holdsSecret, isSecretPath, REDACTED, type KeyTest } from './secrets.js';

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

/** Unlike an assignment, this also works for a key named `__proto__`. */
export function setField(owner: object, key: string, value: unknown): void {
  Object.defineProperty(owner, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A key may hold a secret too, as the URLs do by which a page keeps its answers. Keys that become equal are merged. */
export function redactKeys<Value>(fields: Record<string, Value>, redactKey: Inner): Record<string, Value> {
  const copy: Record<string, Value> = {};
  for (const [key, value] of Object.entries(fields)) setField(copy, redactKey(key), value);
  return copy;
}

/** A string, with the colon that makes it a key; or a number with more digits than `JSON.parse` keeps, such as an id. */
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?(\s*:)?|(-?\d[\d.e+-]{15,})/gi;

/** Makes each long number a string that starts with NUL, so that it keeps its digits. Also counts the keys. */
function markLongNumbers(text: string): { marked: string; keyCount: number } {
  let keyCount = 0;
  const marked = text.replace(JSON_TOKEN, (token, colon, digits) => {
    if (colon) keyCount++;
    return digits ? `"\\u0000${digits}"` : token;
  });
  return { marked, keyCount };
}

const unmarkLongNumbers = (text: string): string => text.replace(/"\\u0000([\d.e+-]{16,})"/gi, '$1');

/** Gives `undefined` if the text is not JSON. A secret object or list keeps its shape, which a replayed app reads. */
function redactJson(text: string, isSecret: KeyTest, inner: Inner): string | undefined {
  if (!/^\s*["{[]/.test(text)) return undefined;
  const { marked, keyCount } = markLongNumbers(text);
  let data: unknown;
  try {
    data = JSON.parse(marked);
  } catch {
    return undefined;
  }

  let hasSecret = false;
  let keysSeen = 0;
  function visitText(part: string): string {
    const redacted = inner(part);
    hasSecret ||= redacted !== part;
    return redacted;
  }
  function visit(value: unknown, isHidden: boolean, parent?: object): unknown {
    if (typeof value === 'object' && value) {
      const owner = value as Record<string, unknown>;
      const keys = Object.keys(owner);
      if (!Array.isArray(value)) keysSeen += keys.length;
      for (const key of keys) {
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
  // Of a key that stands twice, `JSON.parse` keeps the last value. The first was not searched, so it must not stay.
  return hasSecret || keysSeen < keyCount ? unmarkLongNumbers(JSON.stringify(data)) : text;
}

/** A text that may quote JSON, as in `HTTP 401: {"token":"…"}`. */
function redactMessage(text: string, isSecret: KeyTest, inner: Inner): string {
  const start = text.search(/\{\s*"|\[\s*["{[]/);
  const end = text.lastIndexOf(text[start] === '{' ? '}' : ']') + 1;
  const json = start < 0 ? undefined : redactJson(text.slice(start, end), isSecret, inner);
  if (json === undefined) return redactFields(text, isSecret, inner);
  const [before, bracket, after] = [text.slice(0, start), text[start]!, text.slice(end)];
  // The bracket is read with what stands before it, to see if the JSON is itself a secret, as in `token={"a":1}`.
  const head = redactFields(before + bracket, isSecret, inner);
  if (head.endsWith(bracket)) return head + json.slice(1) + redactFields(after, isSecret, inner);
  // It is. A 0 stands in for it, as the secret may go on after it: `Cookie: a={"b":1}; id=7`.
  return redactFields(`${before}0${after}`, isSecret, inner);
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
  // A quoted text; or JSON, with its quotes; or all up to the end of the field.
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
  name: /* @__PURE__ */ new RegExp(`(?:^|[\\s'"(])(${HEADER_NAME})(?=: )`, 'i'),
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
  const withoutSecrets = [HEADER, BROKEN_JSON, QUERY].reduce(
    (rest, syntax) => hideValues(rest, syntax, isSecret),
    withoutLogins,
  );
  // Each part with percent-escapes is decoded and searched too, as it may be a URL or JSON.
  return withoutSecrets.replace(/[^\s?&#="]+/g, (part) => {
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
    if (!isSecretPath(decode(found[1]!), isSecret)) continue;
    redacted += text.slice(end, names.lastIndex) + syntax.hidden;
    values.lastIndex = names.lastIndex;
    values.exec(text);
    end = values.lastIndex;
    names.lastIndex = end;
  }
  return redacted + text.slice(end);
}
