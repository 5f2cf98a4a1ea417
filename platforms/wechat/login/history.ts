// Keeps answers out of the address. A router reads the address as it starts, and writes that back once its guards have
// run, and again at its next push. So taking a code out once is not enough.
import { isPlainObject } from '../../../src/core/index.js';
import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { withoutAnswers } from './address.js';
import type { Answer, LoginPage } from './page.js';

/** A router keeps the address in its state too, and would write it from there after a reload. */
function cleanState(state: unknown, answers: readonly Answer[]): unknown {
  if (!isPlainObject(state)) return state;
  const holdsAnswer = (value: unknown): value is string =>
    typeof value === 'string' && answers.some((answer) => value.includes(`state=${answer.state}`));

  const cleaned = { ...state };
  for (const [key, value] of Object.entries(state))
    if (holdsAnswer(value)) cleaned[key] = withoutAnswers(value, answers);
  return cleaned;
}

function cleanUrl(url: string | URL | null | undefined, answers: readonly Answer[]): typeof url {
  if (!url) return url;
  const text = String(url);
  // Made absolute first, since an address that is only an answer would be left empty, which means "no change".
  return withoutAnswers(text, answers) === text ? url : withoutAnswers(new URL(text, document.baseURI).href, answers);
}

function cleanThisEntry(answers: readonly Answer[]): void {
  const url = withoutAnswers(location.href, answers);
  if (url !== location.href) history.replaceState(history.state, '', url);
}

function guardHistory(answers: readonly Answer[]): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const write = history[method];
    history[method] = (state, title, url) =>
      write.call(history, cleanState(state, answers), title, cleanUrl(url, answers));
  }
  // An entry that the router left before the first call still has the answer.
  on(realWindow<Window>(), 'popstate', () => cleanThisEntry(answers), { capture: true });
}

/** Takes an answer out of the address, for as long as the page lives. */
export function keepOut({ answers }: LoginPage, answer: Answer): void {
  if (!answers.length) guardHistory(answers);
  answers.push(answer);
  cleanThisEntry(answers);
}
