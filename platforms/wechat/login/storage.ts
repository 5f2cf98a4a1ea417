// What a login remembers across loads. Each tab has its own `sessionStorage`, so two tabs never take each other's trip.
import type { ErrorKind } from '../../../src/core/index.js';

/** The trip that has had no answer yet. Version 0.2 reads and writes it too, so its key and its form must stay. */
const TRIP_KEY = 'quick-dispatch.oauth-state';
const NOTES_KEY = 'quick-dispatch.login';

export interface Trip {
  readonly state: string;
  /** Each `code` that the address to come back to had of its own, such as a coupon's. */
  readonly ownCodes: readonly string[];
}

export interface Failure {
  readonly kind: ErrorKind;
  readonly reason: string;
}

/** What else is known of the last trip. */
export interface Notes {
  readonly state?: string;
  /** The fragment of the address to come back to, until it has been restored. */
  readonly fragment?: string;
  /** A page that loads before this time does not leave by itself: the trip has had no answer, or has failed. */
  readonly holdsUntil?: number;
  readonly failure?: Failure;
}

/** Storage that cannot be read holds nothing. `saveTrip` then throws, so no trip begins. */
function read(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key)!);
  } catch {
    return undefined;
  }
}

export function readTrip(): Trip | undefined {
  const stored = read(TRIP_KEY);
  return Array.isArray(stored) && stored[0] ? { state: stored[0], ownCodes: stored.slice(1) } : undefined;
}

export const readNotes = (): Notes => Object(read(NOTES_KEY)) as Notes;

/** Throws if the page cannot use its storage. */
export function saveTrip({ state, ownCodes }: Trip, notes: Notes): void {
  sessionStorage.setItem(NOTES_KEY, JSON.stringify({ ...notes, state }));
  sessionStorage.setItem(TRIP_KEY, JSON.stringify([state, ...ownCodes]));
}

export function forgetTrip(): void {
  sessionStorage.removeItem(TRIP_KEY);
}

export function changeNotes(changes: Notes): void {
  try {
    sessionStorage.setItem(NOTES_KEY, JSON.stringify({ ...readNotes(), ...changes }));
  } catch {
    // Storage that has filled up since the trip began must not cost the user the code that they came back with.
  }
}

/** Whether a trip began a short while ago, and no page has learnt how it ended. */
export function isAway(): boolean {
  const { holdsUntil = 0, failure } = readNotes();
  return Date.now() < holdsUntil && !failure && !!readTrip();
}

/** The failure of the last trip, while it still keeps a new page from leaving. */
export function recentFailure(): Failure | undefined {
  const { holdsUntil = 0, failure } = readNotes();
  return Date.now() < holdsUntil ? failure : undefined;
}
