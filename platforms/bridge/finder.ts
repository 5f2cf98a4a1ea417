// Finds the app's bridge, which may come after the page's script has run.
import { listApis, QuickError, type Call, type Quick } from '../../src/core/index.js';
import { contractOf } from '../shared/contracts.js';
import { on } from '../shared/on.js';
import type { BuiltInAdapter } from './adapter.js';
import { handlerOf, mayHaveHandler, type Setup } from './setup.js';

/** Some bridges come with no event, so a call that waits looks again this often. */
const LOOK_EVERY_MS = 50;
const ASK_EVERY_MS = 250;

export interface Finder {
  /** From now on, `os.app` turns true as soon as this setup's bridge shows, unless the setup is ruled out. */
  add(setup: Setup): void;
  /** The setups that may serve this page, the latest first. */
  candidates(): Setup[];
  /** Those among them whose bridge the page has by now. */
  present(): Setup[];
  /** Waits until one is present. `purpose` ends the message of the error if none comes. */
  wait(where: Pick<Call, 'api' | 'os'> & { signal?: AbortSignal }, purpose?: string): Promise<void>;
  dispose(): void;
}

export function createFinder(quick: Quick): Finder {
  const setups: Setup[] = [];
  const stopsOfWatchers: ((() => void) | undefined)[] = [];
  /** For each call that waits, the function that ends its wait. */
  const waiting = new Set<() => void>();
  let intervals: ReturnType<typeof setInterval>[] = [];

  function candidates(): Setup[] {
    const possible = setups.filter(({ isRuledOut }) => !isRuledOut);
    // Where all are ruled out, a call gets here only because the page has set `os.app` itself.
    return possible.length ? possible : setups;
  }

  const allAdapters = (): BuiltInAdapter[] => candidates().flatMap(({ via }) => via);

  /** Whether a bridge that the page has belongs to the team's app. */
  function isOurs(adapter: BuiltInAdapter, setup: Setup): boolean {
    if (!adapter.isCommon) return true;
    // An older version of the app may have none of the handlers. Then no call waits, unless another bridge may serve.
    const mayUseOther = allAdapters().some((other) => other !== adapter && (other.watch || other.isPresent()));
    if (setup.isExpected && !mayUseOther) return true;
    const apis = [...setup.methods.keys(), ...listApis(quick).filter((api) => !contractOf(api))];
    return apis.some((api) => handlerOf(setup, api) && mayHaveHandler(setup, api, adapter));
  }

  function setFlag(value: unknown): void {
    Object.defineProperty(quick.os, 'app', { value, enumerable: true, writable: true, configurable: true });
  }

  function stopWatchingAndWaiting(): void {
    for (const stop of stopsOfWatchers.splice(0)) stop?.();
    for (const endWait of waiting) endWait();
  }

  function present(): Setup[] {
    for (const setup of candidates()) {
      if (setup.adapter) continue;
      setup.adapter = setup.via.find((adapter) => adapter.isPresent() && isOurs(adapter, setup));
      if (!setup.adapter) continue;
      setFlag(true);
      delete quick.os.h5;
      stopWatchingAndWaiting();
    }
    return candidates().filter(({ adapter }) => adapter);
  }

  function askForBridges(): void {
    for (const adapter of allAdapters()) adapter.askForBridge?.();
  }

  return {
    candidates,
    present,
    dispose: stopWatchingAndWaiting,

    add(setup) {
      setups.unshift(setup);
      if (setup.isRuledOut || present().length) return;
      // Each call reads the flags, so this getter finds a bridge that came with no event, and needs no timer.
      const isInApp = (): true | undefined => (present().length ? true : undefined);
      if (!quick.os.app) Object.defineProperty(quick.os, 'app', { get: isInApp, set: setFlag, configurable: true });
      for (const adapter of setup.via) stopsOfWatchers.push(adapter.watch?.(present));
    },

    wait: (where, purpose = '') =>
      new Promise((resolve, reject) => {
        if (present().length) return resolve();
        const timeout = Math.max(...candidates().map((setup) => setup.timeout));

        function endWait(): void {
          clearTimeout(timer);
          removeAbortListener();
          waiting.delete(endWait);
          if (!waiting.size) intervals.forEach((interval) => clearInterval(interval));
          if (candidates().some(({ adapter }) => adapter)) return resolve();
          const names = [...new Set(allAdapters().map(({ name }) => name))].join(' or ');
          reject(new QuickError('timeout', `the page got no ${names} in ${timeout} ms${purpose}`, where));
        }

        function lookOneLastTime(): void {
          if (!present().length) endWait();
        }

        const timer = timeout < Infinity ? setTimeout(lookOneLastTime, timeout) : undefined;
        const removeAbortListener = on(where.signal, 'abort', endWait);
        if (!waiting.size) intervals = [setInterval(present, LOOK_EVERY_MS), setInterval(askForBridges, ASK_EVERY_MS)];
        waiting.add(endWait);
      }),
  };
}
