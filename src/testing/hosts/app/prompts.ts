import type { NativeHalf } from './types.js';

/** Takes each `prompt` whose message starts with `prefix`. The others still reach the user. */
export function answerPrompts(
  native: NativeHalf,
  prefix: string,
  answer: (name: string, text: string) => string | null,
): void {
  const askUser = globalThis.prompt as typeof prompt | undefined;
  native.define(globalThis, 'prompt', (message: unknown = '', text = '') => {
    const question = String(message);
    return question.startsWith(prefix) ? answer(question.slice(prefix.length), text) : askUser?.(question, text);
  });
}
