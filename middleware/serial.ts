import { checkOptions, named } from '../src/core/helpers/index.js';
import type { Call, Middleware } from '../src/core/index.js';
import { unlessAborted } from './helpers/abort.js';
import { comesFrom, joinListeners, LONG_WAIT } from './helpers/waiting.js';

interface Turn {
  readonly call: Call;
  start(): void;
}

const namesOf = (turns: Set<Turn>): string => [...new Set([...turns].map(({ call }) => call.api))].join(', ');

/**
 * Runs the calls that reach it one at a time, in order, whether each succeeds or fails. A call that
 * is aborted while it waits never runs. A listener takes its turn for the registration only.
 *
 * @example quick.use(['ui.alert', 'ui.confirm', 'ui.prompt'], serial())
 */
export function serial(): Middleware;
export function serial(options: unknown = {}): Middleware {
  checkOptions('serial', options, {});
  const line = new Set<Turn>();
  /** The call whose turn it is, and those that left the line because it needs them. */
  const running = new Set<Turn>();
  let warningTimer: ReturnType<typeof setTimeout> | undefined;

  /** A running call may wait for one that it made. In line behind it, that one would never start. */
  const isMadeByRunning = (call: Call): boolean => [...running].some((turn) => comesFrom(call, turn.call));

  function warn(): void {
    const [first] = line;
    first?.call.warn?.(
      `serial: ${namesOf(line)} has waited ${LONG_WAIT / 1000} s for ${namesOf(running)}. If that awaits it, ` +
        'neither will end. Make the inner call before the first await, or keep its API out of serial.',
    );
  }

  function advance(): void {
    const [first] = line;
    if (!running.size) first?.start();
    if (line.size) warningTimer ??= setTimeout(warn, LONG_WAIT);
  }

  function leave(turn: Turn): void {
    line.delete(turn);
    running.delete(turn);
    clearTimeout(warningTimer);
    warningTimer = undefined;
    advance();
  }

  return named('serial', (call, next) => {
    if (isMadeByRunning(call)) return next();

    let settle!: (outcome: Promise<unknown>) => void;
    const outcome = new Promise((resolve) => (settle = resolve));
    const turn: Turn = {
      call,
      start() {
        line.delete(turn);
        running.add(turn);
        settle(unlessAborted(call.signal, next));
      },
    };
    // A `dedupe` or a `cache` further out may let the running call's own call join this one, and so wait for it.
    joinListeners.set(call.meta, (joiner) => {
      if (line.has(turn) && isMadeByRunning(joiner)) turn.start();
    });
    const getInLine = (): Promise<unknown> => {
      line.add(turn);
      // With nobody ahead it starts at once, inside the user's tap.
      advance();
      return outcome;
    };
    return unlessAborted(call.signal, getInLine).finally(() => leave(turn));
  });
}
