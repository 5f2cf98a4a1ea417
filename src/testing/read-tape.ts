import { hasTag } from '../core/helpers/index.js';
import { isPlainObject, QuickError } from '../core/index.js';
import { decode } from './decode.js';
import { FORMAT, VERSION, type CallStep, type HostStep, type Tape } from './tape.js';

function refuse(reason: string, cause?: unknown): never {
  throw new QuickError('invalid-definition', `replay: the tape ${reason}`, {}, cause ? { cause } : {});
}

/** Windows PowerShell saves as UTF-16, with a byte-order mark. */
const ENCODING_BY_FIRST_BYTE: Record<number, string> = { 0xff: 'UTF-16LE', 0xfe: 'UTF-16BE' };

/** Written by hand, as Jest's jsdom has no `TextDecoder`. */
function textOf(bytes: Uint8Array): string {
  const encoding = ENCODING_BY_FIRST_BYTE[bytes[0]!] ?? 'UTF-8';
  try {
    // Both URI functions throw on text that is not well formed, and `getUint16` on half a unit.
    if (encoding === 'UTF-8')
      return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let text = '';
    for (let at = 0; at < bytes.length; at += 2)
      text += String.fromCharCode(view.getUint16(at, encoding === 'UTF-16LE'));
    return decodeURIComponent(encodeURIComponent(text));
  } catch (error) {
    return refuse(`is not valid ${encoding}; save it as UTF-8`, error);
  }
}

function parse(text: string): unknown {
  if (text.includes('\0')) refuse('looks like UTF-16; save it as UTF-8, or pass the bytes of a file that has its mark');
  // To `trim`, a byte-order mark is white space.
  const json = text.trim();
  if (!json) refuse('is empty');
  if (/^[^{\n]*\.json$/i.test(json)) refuse(`is a path; pass the contents of ${json}`);
  try {
    return JSON.parse(json);
  } catch (error) {
    return refuse(`is damaged: it is not JSON (${(error as Error).message})`, error);
  }
}

const isNames = (list: unknown): boolean => Array.isArray(list) && list.every((name) => typeof name === 'string');

/** What can follow each state of a call. A listener may fire before it is registered. */
const FOLLOWS: Record<string, string[]> = { call: ['result', 'error', 'emit'], result: ['emit', 'end'] };

/** What is wrong with a step, if anything. `states` holds the last step of each call, firings aside. */
function faultOf(step: CallStep | HostStep, states: Map<number, string>): string | undefined {
  if (!isPlainObject(step as unknown)) return 'it is not an object';
  if (!Number.isInteger(step.id)) return 'its id is not a whole number';
  const state = states.get(step.id);
  if (step.type === 'call') {
    if (state) return `an earlier call has the id ${step.id} too`;
    if (typeof step.api !== 'string' || typeof step.os !== 'string') return 'a call needs an api and an os';
    if (!Array.isArray(step.args)) return 'a call needs a list of args';
    if (typeof (step.listener ?? true) !== 'boolean') return 'listener must be true or false';
    if (!isNames(step.redacted ?? [])) return 'redacted must be a list of keys';
  } else {
    if (!['result', 'error', 'emit', 'end'].includes(step.type))
      return `no step has the type ${JSON.stringify(step.type)}`;
    if (!state) return `no call with the id ${step.id} comes before it`;
    if (!FOLLOWS[state]?.includes(step.type)) return `"${step.type}" cannot follow "${state}" for call ${step.id}`;
    const stray = Object.keys(step).find((key) => !['type', 'id', 'value'].includes(key));
    if (stray) return `"${stray}" is no field of it; its data belongs in "value"`;
  }
  if (step.type !== 'emit') states.set(step.id, step.type);
  try {
    decode(step.type === 'call' ? step.args : step.value);
  } catch (error) {
    return (error as Error).message;
  }
  return undefined;
}

/** Checks a tape, its text or the bytes of its file, and returns a copy. */
export function readTape(source: unknown): Tape {
  let data = source;
  // By its tag, since a test runner's sandbox has an ArrayBuffer class of its own.
  if (hasTag(data, 'ArrayBuffer')) data = new Uint8Array(data as ArrayBuffer);
  if (ArrayBuffer.isView(data)) data = textOf(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  if (typeof data === 'string') data = parse(data);
  if (!isPlainObject(data) || data.format !== FORMAT) {
    refuse(`must be what record(quick).stop() returns, or its JSON; this has no "format": "${FORMAT}"`);
  }
  const { version, steps, unsupported = [] } = data;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    refuse(`is damaged: its version must be a whole number, received ${JSON.stringify(version)}`);
  }
  if (version > VERSION)
    refuse(`has version ${version}, and this release reads up to ${VERSION}; update quick-dispatch`);
  if (!Array.isArray(steps)) refuse('is damaged: it has no list of steps');
  if (!isNames(unsupported)) refuse('is damaged: unsupported must be a list of API names');
  const states = new Map<number, string>();
  steps.forEach((step: CallStep | HostStep, index) => {
    const fault = faultOf(step, states);
    if (fault) refuse(`is damaged at steps[${index}]: ${fault}`);
  });
  return JSON.parse(JSON.stringify(data)) as Tape;
}
