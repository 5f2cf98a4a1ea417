import type { Observable } from 'rxjs';

/**
 * Plays one native method. What it returns, awaited, is the reply's `result`; `undefined` keeps the stock
 * behaviour; `null` sends no reply, as when the user dismisses a dialog; a throw is a failure.
 */
export type NativeHandler = (data: Record<string, unknown>) => unknown;

export interface SimulatorOptions {
  os: 'android' | 'ios';
  /** By name on the wire, such as `ui.confirm` or a team's own `pay.charge`. */
  handlers?: Readonly<Record<string, NativeHandler>>;
  /** Gets the JSON text of each message to the page. Call `deliver` late, never, twice or with other text. */
  intercept?: (text: string, deliver: (text: string) => void) => void;
}

/** One message, in either direction. */
export interface WireMessage {
  from: 'page' | 'container';
  /** The request's URI, or the JSON text that the container sent. */
  text: string;
  /** The `module.method` that a request names, or that a reply answers. */
  api?: string;
  /** A request's data, as the container's handler sees it. */
  data?: Record<string, unknown>;
}

export interface SimulatedContainer {
  /** Also what `navigator.userAgent` says until `restore`. */
  readonly userAgent: string;
  /** Every message as it passes. None is kept. */
  readonly messages$: Observable<WireMessage>;
  /**
   * Answers the newest request for a native method, as a tap on a button of the bar does. `result` defaults
   * to the stock one; for `navigator.setRightBtn`, its `which` picks the button. Dialogs and screens that are
   * open together are answered from the top down. A hidden button, or a title that is not clickable, cannot fire.
   */
  fire(api: string, result?: unknown): void;
  /** Sends a message that answers no request, such as `handleError`. */
  notify(handlerName: string, data?: unknown): void;
  /** Puts the globals back, and drops the replies still on their way. */
  restore(): void;
}

export type Data = Record<string, unknown>;

/** A request as a container reads it. */
export interface Request {
  module: string;
  method: string;
  /** Absent when iOS finds none. */
  id?: string;
  /** Absent when it is not JSON. */
  data?: Data;
}

/** The `responseData` of a reply. */
export interface Reply {
  code: 0 | 1;
  msg: string;
  result?: unknown;
}

/** A stock method. With no reply it is silent. `tap` is the reply to each firing of a listener. */
export interface Method {
  (data: Data): Reply | undefined;
  tap?: (data: Data) => Reply;
}

/** What differs between the two containers. */
export interface System {
  readonly userAgent: string;
  readonly methods: Readonly<Record<string, Method>>;
  /** Methods that keep their id in one place, so that only the newest request is answered. */
  readonly sharedSlots: readonly (readonly string[])[];
  /** The request, or the complaint about a text that is none. iOS has no complaint: it drops the text. */
  read(text: string): Request | string | undefined;
  /** Why the request is not run, if so. */
  refuse(request: Request, known: { module: boolean; method: boolean; config: boolean }): string | undefined;
  succeed(result?: unknown): Reply;
  fail(msg: string): Reply;
  /** The argument that the page gets for a message. It throws if the script would not run. */
  argument(json: string): unknown;
}
