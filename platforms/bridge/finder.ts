import { QuickError, type Call, type OsFlags } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import type { BridgeAdapter } from './adapter.js';

/** Some bridges come with no event, so a call that waits looks again this often, in ms. */
const POLL = 50;

interface Finder {
  /** The bridge, if the page has one by now. The first that is found stays. */
  find(): BridgeAdapter | undefined;
  /** Waits for the bridge. `purpose` ends the message of the error if none comes. */
  wait(where: Pick<Call, 'api' | 'os'> & { signal?: AbortSignal }, purpose?: string): Promise<BridgeAdapter>;
  /** Makes `os.app` true as soon as there is a bridge. */
  watch(): void;
  dispose(): void;
}

/** @param isOurs Whether a bridge that the page has belongs to the team's app. */
export function createFinder(
  quick: { readonly os: OsFlags },
  via: readonly BridgeAdapter[],
  timeout: number,
  isOurs: (adapter: BridgeAdapter) => boolean,
): Finder {
  let found: BridgeAdapter | undefined;
  let stops: ((() => void) | undefined)[] = [];
  let poll: ReturnType<typeof setInterval> | undefined;
  const waiting = new Set<() => void>();

  function setFlag(value: unknown): void {
    Object.defineProperty(quick.os, 'app', { value, enumerable: true, writable: true, configurable: true });
  }

  const stopWatching = (): void => stops.splice(0).forEach((stop) => stop?.());

  function find(): BridgeAdapter | undefined {
    if (!found && (found = via.find((adapter) => adapter.isPresent() && isOurs(adapter)))) {
      stopWatching();
      setFlag(true);
      delete quick.os.h5;
      for (const wake of waiting) wake();
    }
    return found;
  }

  return {
    find,
    wait: (where, purpose = '') =>
      new Promise((resolve, reject) => {
        function wake(): void {
          clearTimeout(timer);
          stopHearing();
          waiting.delete(wake);
          if (!waiting.size) poll = void clearInterval(poll);
          const names = via.map(({ name }) => name).join(' or ');
          if (found) resolve(found);
          else reject(new QuickError('timeout', `the page got no ${names} in ${timeout} ms${purpose}`, where));
        }
        if (find()) return resolve(found!);
        const timer = timeout < Infinity ? setTimeout(() => find() ?? wake(), timeout) : undefined;
        const stopHearing = on(where.signal, 'abort', wake);
        waiting.add(wake);
        poll ??= setInterval(find, POLL);
      }),
    watch() {
      if (find()) return;
      // Each call reads the flags, so this finds a bridge that came with no event, and needs no timer.
      if (!quick.os.app)
        Object.defineProperty(quick.os, 'app', { get: () => find() && true, set: setFlag, configurable: true });
      stops = via.map((adapter) => adapter.watch?.(find));
    },
    dispose() {
      stopWatching();
      for (const wake of waiting) wake();
    },
  };
}
