import * as z from 'zod/mini';
import { unref } from '../../core/helpers/index.js';
import type { Kind } from './fields.js';
import { aboutPart, refuse } from './readers.js';
import { NOT_TEXT, text, type Text } from './text.js';

export const NOT_A_LIST = 'must be an array';

export const readList = (value: unknown, read: (item: unknown) => unknown): unknown =>
  Array.isArray(value) ? Array.from(value, (item) => read(unref(item))) : value;

/**
 * Reports the first wrong item as the issue of the whole parameter: "items is not valid: item 1 must be text". With
 * zod's own paths, a long list would bury the other parameters' issues.
 */
export function namingWrongItem<Out>(list: z.ZodMiniType<Out>): z.ZodMiniType<Out> {
  const reword = (value: Out, { issues }: z.core.$RefinementCtx<Out>): void => {
    const first = issues[0]!;
    // An issue has no message until its parse has ended, so the wrong list is parsed once more.
    const { path, message } = list.safeParse(value).error!.issues[0]!;
    const part = path.map((step) => (typeof step === 'number' ? `item ${step}` : String(step))).join(' ');
    issues.length = 0;
    issues.push({ ...first, path: [], message: part ? aboutPart(part, message) : message });
  };
  return list.check(z.superRefine(reword, { when: ({ issues }) => issues.length > 0 }));
}

export const listOf = <In, Out>({ read, type, address }: Kind<In, Out>): Kind<readonly In[], Out[]> => ({
  read: (value) => readList(value, read),
  type: () => namingWrongItem(z.array(type(), NOT_A_LIST)),
  address,
});

export const texts: Kind<readonly Text[], string[]> = listOf(text);

/** Takes one text for a list of one. */
export function oneOrMore<In>({ read, type, address }: Kind<In, string>): Kind<In | readonly In[], string[]> {
  let itemType: z.ZodMiniType<string> | undefined;
  return {
    read(value) {
      if (Array.isArray(value)) return readList(value, read);
      const item = read(value);
      if (typeof item !== 'string') return value;
      // It is judged before it is put in a list, so that no message speaks of an "item 0" that nobody wrote.
      const { error } = (itemType ??= type()).safeParse(item);
      return error ? refuse(error.issues[0]!.message) : [item];
    },
    type: () => namingWrongItem(z.array(type(), NOT_TEXT)),
    address,
  };
}

/** A list that cannot be empty, of items that are called `what`. */
export const atLeastOne = <In>(list: Kind<In, string[]>, what: string): Kind<In, string[]> => ({
  ...list,
  // On the list itself, zod would also measure what it has refused as no list, such as a function.
  type: () => z.pipe(list.type(), z.array(z.string()).check(z.minLength(1, `must hold at least one ${what}`))),
});
