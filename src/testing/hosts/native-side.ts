// What `simulateHost` needs of each host, and what it offers them.
import type { BridgeKind } from './app/index.js';
import type { NativeHandler } from './container/index.js';
import type { Fields } from './fields.js';
import type { Globals } from './globals.js';
import type { Photos } from './photos.js';
import type { Screen } from './screen/index.js';
import type { Question } from './screen/questions.js';
import type { CatalogApi, FailureKind, HostMessage, ResultFor } from './types.js';

/** How a host answers one catalogue API. `sent` is what the page sent to the native method. */
export interface Row<Result = Fields> {
  /** The native method. A listener that sends nothing has none, nor has a result that is in the user agent. */
  method?: string;
  /** Tells this API's calls from those of another that uses the same method. */
  when?(sent: Fields): unknown;
  /** Turns a result into the host's own reply. Without it the result has no data, and the stock reply is sent. */
  reply?(result: Result, sent: Fields): unknown;
  /** The reply to backing out, where the host calls that a success. */
  cancelReply?: unknown;
  /** The failures that no reply of this host makes the call reject with. */
  cannot?: readonly FailureKind[];
  /** The fields of the result that no reply of this host changes. */
  fixed?: Partial<Result>;
  /** Changes the page as an entry is set or removed, for what the page finds there and does not ask the host for. */
  onEntry?(entry: Result | FailureKind | undefined): void;
  /** The dialog that the host shows, if any. */
  ask?(sent: Fields): Question<Result> | undefined;
  /** The result when the test has set none, in place of the native side's stock reply. */
  stock?(sent: Fields): Result;
  /** The method gives a part of the result only, so a failure of the API is not its own. */
  isPart?: boolean;
  /** For a result that the page reads from the user agent: writes it there. */
  intoUserAgent?(result: Result, current: string): string;
  /** Fires a listener that takes more than a tap on the bar. Says whether the page is listening. */
  fire?(value: Fields): boolean;
}

/** The APIs that reach a host. One that takes several native methods has a row for each. */
export type Rows = { [Api in CatalogApi]?: Row<ResultFor<Api>> | Row<ResultFor<Api>>[] | false };

export interface NativeSide {
  readonly rows: Rows;
  /** By native method, what it changes on the screen unless it is to fail. */
  readonly effects: Readonly<Record<string, (sent: Fields) => unknown>>;
  /** Sends a native event, and says whether the page is listening. */
  fire(name: string, value: unknown): boolean;
}

/** One run of `simulateHost`, as a host sees it. */
export interface Simulation {
  readonly os: string;
  readonly bridge: BridgeKind | undefined;
  readonly handlers: Readonly<Record<string, NativeHandler>>;
  readonly globals: Globals;
  readonly screen: Screen;
  readonly photos: Photos;
  /** How long an answer is to take, in ms. */
  delay(): number;
  log(message: HostMessage): void;
  /**
   * Gives the reply to a native call: from `results`, else `handlers`, else a drawn dialog, else `stock`.
   * It rejects with a `SimulatedFailure`, or with what a handler threw. For no reply it stays pending.
   */
  respond(method: string, sent: Fields, stock: () => unknown): Promise<unknown>;
  /** Sets the result of the next call of an API, and of that one only. */
  answerNext<Api extends CatalogApi>(api: Api, result: ResultFor<Api>): void;
}

export interface Host {
  /** The name that the drawn screens show. */
  readonly label: string;
  readonly systems: readonly string[];
  /** Changes the globals so that the page is inside this host. */
  start(simulation: Simulation): NativeSide;
}

/** A failure in the catalogue's words, for the host to put in its own. */
export class SimulatedFailure extends Error {
  constructor(readonly kind: FailureKind) {
    super('simulated failure');
  }
}

export const ALL_FAILURES: readonly FailureKind[] = ['cancelled', 'denied', 'host'];

/** What a host gives for a call that it never answers. */
export const noReply = (): Promise<never> => new Promise(() => {});

/** Makes sure that a result's `which` is one of the choices that the page sent. */
export function among(choices: readonly unknown[], which: number): number {
  if (which in choices) return which;
  throw new Error(`the simulated result has which ${which}, but the page offers ${choices.length} to choose from`);
}
