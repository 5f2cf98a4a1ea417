// The position, within a time limit that holds with every version of the Geolocation plugin.
import type { Position } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import type { Host } from './host.js';
import { findMethod } from './native.js';

type Coordinates = Position & { accuracy: number };

const CHECK_PERMISSIONS = 'Geolocation.checkPermissions';

const TIME_LIMIT_MS = 20_000;
const CHECK_EVERY_MS = 1000;
/** An iOS app that has no text for the permission dialog never shows it. Without a limit, its call would never end. */
const MOST_CHECKS = 60;

/** Whether the user has yet to answer the system's permission dialog. */
async function isUndecided({ send }: Host): Promise<boolean> {
  if (!findMethod(CHECK_PERMISSIONS)) return false;
  const states = await send<Record<string, string> | undefined>({}, CHECK_PERMISSIONS).catch(() => undefined);
  return [states?.location, states?.coarseLocation].every((state) => state?.startsWith('prompt'));
}

/**
 * Older plugins ignore `timeout`, so a timer of ours stands behind theirs. As with theirs, the time that the user
 * takes over the permission dialog does not count.
 */
export function currentPosition(host: Host, call: Call): Promise<Coordinates> {
  return new Promise((resolve, reject) => {
    let timer = setTimeout(checkPermission, CHECK_EVERY_MS);
    let checks = 0;
    let isOver = false;

    async function checkPermission(): Promise<void> {
      timer = setTimeout(timeOut, TIME_LIMIT_MS);
      const isDialogOpen = ++checks < MOST_CHECKS && (await isUndecided(host));
      if (!isDialogOpen || isOver) return;
      clearTimeout(timer);
      timer = setTimeout(checkPermission, CHECK_EVERY_MS);
    }

    function timeOut(): void {
      stop();
      reject(new QuickError('timeout', `the Geolocation plugin gave no position in ${TIME_LIMIT_MS} ms`, call));
    }

    function stop(): void {
      isOver = true;
      clearTimeout(timer);
      removeAbortListener();
    }

    const removeAbortListener = on(call.signal, 'abort', stop);
    host
      .send<{ coords: Coordinates }>({ enableHighAccuracy: true, timeout: TIME_LIMIT_MS })
      .finally(stop)
      .then(({ coords }) => resolve(coords))
      .catch(reject);
  });
}
