// Finds the consent page's answer in an address, and takes it out. The answer may be in the query or after the fragment.
// All else keeps its spelling: `URLSearchParams` would write it anew, and so change the URL that was signed.
import type { Answer } from './page.js';
import { isOurs, ownCodeCountOf } from './state.js';
import type { Trip } from './storage.js';

/** The path with its query, or the fragment with its own. */
interface Part {
  readonly head: string;
  /** Each begins with its separator: `?a=1`, `&b=2`. */
  readonly fields: readonly string[];
}

function partOf(text: string, firstSeparator: RegExp, beforeField: RegExp): Part {
  const start = text.search(firstSeparator);
  if (start < 0) return { head: text, fields: [] };
  return { head: text.slice(0, start), fields: text.slice(start).split(beforeField) };
}

/** A server that appends to the whole address puts `?` or `&` after the fragment, whichever suits the query. */
function partsOf(url: string): Part[] {
  const beforeFragment = url.split('#', 1)[0]!;
  return [partOf(beforeFragment, /\?/, /(?=&)/), partOf(url.slice(beforeFragment.length), /[?&]/, /(?=[?&])/)];
}

const valueOf = (field: string, name: string): string | null => new URLSearchParams(`&${field.slice(1)}`).get(name);

const valuesIn = ({ fields }: Part, name: string): string[] => fields.flatMap((field) => valueOf(field, name) ?? []);

export const codesIn = (url: string): string[] => partsOf(url).flatMap((part) => valuesIn(part, 'code'));

/** The answer to this tab's trip. A code that a link had put in the address must not pass for the user's. */
export function answerTo({ state, ownCodes }: Trip, url: string): Answer | undefined {
  const part = partsOf(url).find((candidate) => valuesIn(candidate, 'state').includes(state));
  if (!part) return undefined;
  const added = valuesIn(part, 'code').filter((code) => !ownCodes.includes(code));
  return { state, code: added.pop() };
}

/** The answer to anyone's trip. It is only for taking out: its code may be another person's. */
export function anyAnswerIn(url: string): Answer | undefined {
  for (const part of partsOf(url)) {
    const state = valuesIn(part, 'state').find(isOurs);
    if (!state) continue;
    const hasCode = codesIn(url).length > ownCodeCountOf(state);
    return { state, code: hasCode ? valuesIn(part, 'code').pop() : undefined };
  }
  return undefined;
}

/** `url` may be relative, as a router keeps it. A code without its state stays: the app has put it there on purpose. */
export function withoutAnswers(url: string, answers: readonly Answer[]): string {
  const present = answers.filter(({ state }) => url.includes(`state=${state}`));
  const isOfAnswer = (field: string): boolean =>
    present.some(({ state, code }) => valueOf(field, 'state') === state || valueOf(field, 'code') === code);

  const texts = partsOf(url).map(({ head, fields }) => {
    const kept = fields.filter((field) => !isOfAnswer(field)).join('');
    // If the first field has gone, the next takes its separator.
    return head + (kept && fields[0]![0] + kept.slice(1));
  });
  return texts.join('');
}
