// The messages of version 1. Hosts in other languages speak this too: see docs/channel.md.
import * as z from 'zod/mini';
import { checkData, checkSize, Refusal } from './data/limits.js';
import { snapshot } from './data/snapshot.js';
import type { Transport } from './transport.js';

export const VERSION = 1;

const link = z.string().check(z.minLength(1), z.maxLength(64));
const id = z.int().check(z.minimum(0));
const api = z.string().check(z.maxLength(256));
const version = z.int().check(z.minimum(1));
const value = z.optional(z.unknown());
// Not z.array, which would walk a sparse array of any length before its size is checked.
const list = z.custom<unknown[]>(Array.isArray);
const names = z.custom<string[]>((apis) => Array.isArray(apis) && apis.findIndex((api) => typeof api !== 'string') < 0);

/** `null` counts as absent, which is how many encoders write a missing field. */
const error = z.object({
  message: z.string(),
  kind: z.nullish(z.string()),
  name: z.nullish(z.string()),
  code: z.nullish(z.union([z.number(), z.string()])),
  issues: z.nullish(list),
  msg: z.nullish(z.string()),
  result: value,
  thrown: value,
});

const message = z.discriminatedUnion('quick', [
  z.object({ quick: z.literal('serving') }),
  z.object({ quick: z.literal('hello'), link, version }),
  z.object({ quick: z.literal('welcome'), link, version, apis: names, knows: value }),
  z.object({ quick: z.literal('bye'), link, replaced: z.nullish(z.boolean()) }),
  z.object({ quick: z.literal('call'), link, id, api, args: list, progress: value }),
  z.object({ quick: z.literal('progress'), link, id, loaded: z.number(), total: z.number() }),
  z.object({ quick: z.literal('abort'), link, id }),
  z.object({ quick: z.literal('result'), link, id, value, listening: z.nullish(z.boolean()) }),
  z.object({ quick: z.literal('error'), link, id, error }),
  z.object({ quick: z.literal('emit'), link, id, value }),
  z.object({ quick: z.literal('end'), link, id, error: z.nullish(error) }),
]);

/** Enough of a faulty message to tell who waits for it. */
const envelope = z.union([
  z.object({ quick: z.enum(['call', 'result', 'error', 'emit', 'end']), link, id }),
  z.object({ quick: z.literal('welcome'), link }),
]);

export type WireError = z.output<typeof error>;
export type Message = z.output<typeof message>;

type Envelope = z.output<typeof envelope>;
type Refused<Type extends Envelope['quick']> = Type extends unknown
  ? Envelope & { quick: Type; refusal: Refusal }
  : never;

/** A message as it arrived: whole, or refused with only its envelope read. */
type Received = (Message & { refusal?: undefined }) | Refused<Envelope['quick']>;

export type OfType<Type extends Message['quick']> = Extract<Received, { quick: Type }>;

function checkPayload(checked: Message, structured: boolean | undefined): void {
  if (checked.quick === 'call') checkData(checked.args, 'params', structured);
  else if ('value' in checked) checkData([checked.value], 'result', structured);
  else if ('error' in checked) checkData([checked.error], 'error', structured);
}

/** Throws a `Refusal` for data that cannot cross, and whatever the transport throws. */
export function post(transport: Transport, given: Message): void {
  checkPayload(given, transport.structured);
  const outgoing = snapshot(given, transport.structured);
  if (!transport.structured) {
    const text = JSON.stringify(outgoing);
    checkSize(text.length);
    return transport.send(text);
  }
  try {
    transport.send(outgoing);
  } catch (failure) {
    const { name, message: reason } = Object(failure) as Error;
    throw name === 'DataCloneError' ? new Refusal(`the transport cannot copy the data: ${reason}`) : failure;
  }
}

function decode(text: string): unknown {
  try {
    return text.includes('"quick"') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads whatever arrives. It gives `undefined` for what is not of this protocol, and never throws. */
export function parse(raw: unknown): Received | undefined {
  const data = typeof raw === 'string' ? decode(raw) : raw;
  try {
    if (typeof (data as Message | undefined)?.quick !== 'string') return undefined;
    if (typeof raw === 'string') checkSize(raw.length);
    const parsed = message.safeParse(data);
    if (!parsed.success) {
      throw new Refusal(`the message has a missing or faulty "${parsed.error.issues[0]!.path.join('.')}"`);
    }
    checkPayload(parsed.data, true);
    return parsed.data;
  } catch (failure) {
    const head = failure instanceof Refusal && envelope.safeParse(data).data;
    return head ? ({ ...head, refusal: failure } as Received) : undefined;
  }
}
