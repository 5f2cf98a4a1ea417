// What the readers of all kinds share. A reader turns what people write into one spelling, and leaves anything else
// as it is for zod to judge. It refuses only what zod has no check for, such as a day that does not exist.

export class Refusal extends Error {}

/** @param reason Continues the name of the parameter: "must be a valid date". */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Words the reason why a part of a parameter is wrong, such as `item 2`, so that it continues the parameter's name. */
export const aboutPart = (part: string, reason: string): string => `is not valid: ${part} ${reason}`;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
