import { isLostInJson, tagOf } from '../../../src/core/helpers/index.js';
import { unboxed } from './snapshot.js';

/** In characters of text and bytes of binary data. */
const MAX_SIZE = 64 * 1024 * 1024;
/** The levels of one argument, result or firing. */
const MAX_DEPTH = 128;
/** Pending calls and live listeners of one guest. */
export const MAX_CALLS = 50_000;

/** Charged for each value, so that a small graph of shared objects cannot stand for endless work. */
const VALUE_SIZE = 8;

/**
 * `postMessage` copies more types than these, but an `Error` takes its stack along, and others (shared
 * memory, a file handle) can fail on arrival, where nothing tells which call they belonged to.
 */
const COPIED_WHOLE = ['Date', 'RegExp', 'Blob', 'File'];

/** Why a message cannot cross. The side that meets it turns it into the error of its call. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly isTooLarge = false,
  ) {
    super(reason);
  }
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new Refusal(`the message is over the limit of ${MAX_SIZE / 1024 / 1024} MiB`, true);
}

/**
 * Throws a `Refusal` for values that are past a limit, or that the transport would lose without a word.
 *
 * @param name What an error calls them.
 */
export function checkData(values: readonly unknown[], name: string, structured: boolean | undefined): void {
  const owners: object[] = [];
  const path: (string | number)[] = [name];
  let buffers: Set<object> | undefined;
  let size = 0;

  const charge = (amount: number): void => checkSize((size += amount));

  function refuse(what: string): never {
    const carrier = structured ? 'the channel' : 'a transport of JSON text';
    throw new Refusal(`${path.join('.')} is ${what}, which ${carrier} does not carry`);
  }

  function visit(given: unknown): void {
    let value = unboxed(given);
    if (!structured && typeof (value as Date | undefined)?.toJSON === 'function') value = (value as Date).toJSON();
    if (typeof value === 'string') charge(value.length);
    else if (typeof value === 'object' && value) visitObject(value);
    else if (typeof value === 'function' || typeof value === 'symbol') refuse(`a ${typeof value}`);
    else if (structured) return;
    else if (typeof value === 'bigint') refuse('a bigint');
    else if (typeof value === 'number' && !Number.isFinite(value)) refuse(String(value));
  }

  function visitObject(value: object): void {
    const tag = tagOf(value);
    if (tag === 'Array') {
      // By its length: holes cost the sender nothing, and the reader a step each.
      charge((value as unknown[]).length * VALUE_SIZE);
      visitChildren(value, Object.values(value));
    } else if (tag === 'Object') {
      if (isLostInJson(value)) refuse('an instance whose data is not in its own keys');
      const keys = Object.keys(value);
      for (const key of keys) charge(key.length + VALUE_SIZE);
      visitChildren(value, Object.values(value), keys);
    } else if (!structured) {
      refuse(`of type ${tag}`);
    } else if (tag === 'Map' || tag === 'Set') {
      const entries = value as Map<unknown, unknown>;
      charge(entries.size * VALUE_SIZE);
      visitChildren(value, tag === 'Map' ? [...entries.keys(), ...entries.values()] : [...entries.keys()]);
    } else if (ArrayBuffer.isView(value)) {
      // A view takes its whole buffer along.
      visitObject(value.buffer);
    } else if (tag === 'ArrayBuffer') {
      if (!(buffers ??= new Set()).has(value)) charge((value as ArrayBuffer).byteLength);
      buffers.add(value);
    } else if (!COPIED_WHOLE.includes(tag)) {
      refuse(`of type ${tag}`);
    }
  }

  function visitChildren(owner: object, children: unknown[], keys?: string[]): void {
    if (owners.includes(owner)) {
      throw new Refusal(`${path.join('.')} is cyclic, so it nests past the limit of ${MAX_DEPTH} levels`, true);
    }
    if (owners.push(owner) > MAX_DEPTH) throw new Refusal(`${name} nests past the limit of ${MAX_DEPTH} levels`, true);
    children.forEach((child, index) => {
      path.push(keys ? keys[index]! : index);
      visit(child);
      path.pop();
    });
    owners.pop();
  }

  charge(values.length * VALUE_SIZE);
  values.forEach((value, index) => {
    if (index) path[0] = `argument ${index + 1}`;
    visit(value);
  });
}
