// The two ways to a container, and the one way back.
import type { OsFlags } from '../../src/core/index.js';
import { realWindow } from '../shared/real-window.js';

export type System = 'android' | 'ios';

type Receiver = (message: unknown) => void;

/** What all instances in a web view share, even those of another frame or another copy of the library. */
export interface Line {
  readonly receivers: Set<Receiver>;
  lastId: number;
  /** The requests that hold a slot. Each is told of the slot of every later request. */
  holders?: Set<(slot: unknown) => void>;
}

const LINE = /* @__PURE__ */ Symbol.for('quick-dispatch.line');

/** Under Android's limit of 2³¹ - 1. quickhybrid pages count their own ids down from that. */
const MAX_ID = 2e9;

interface Page {
  top?: Page | null;
  prompt?(text: string, answer: string): string | null;
  webkit?: { messageHandlers?: { WKWebViewJavascriptBridge?: { postMessage(text: string): void } } };
  JSBridge?: { _handleMessageFromNative?: Receiver; [LINE]?: Line };
}

const page = realWindow<Page>;

const iosHandler = (): { postMessage(text: string): void } | undefined =>
  page().webkit?.messageHandlers?.WKWebViewJavascriptBridge;

/** Containers answer in the top frame, which is out of reach from a frame of another origin. */
function topFrame(): Page | undefined {
  try {
    const top = page().top || page();
    return top.prompt || iosHandler() ? top : undefined;
  } catch {
    return undefined;
  }
}

/** The container that can be reached. An iPad may pose as a Mac, so the message handler decides. */
export function findSystem(os: OsFlags): System | undefined {
  if (!os.quick || !topFrame()) return undefined;
  // On iOS a prompt is a dialog that the user would see.
  return iosHandler() ? 'ios' : os.ios ? undefined : 'android';
}

export function post(system: System, request: string): void {
  if (system === 'ios') iosHandler()!.postMessage(request);
  else page().prompt!(request, '');
}

/** Makes sure of the global `JSBridge`, which containers call. What stood there still gets every message. */
export function openLine(): Line {
  const bridge = ((topFrame() || page()).JSBridge ||= {});
  if (!bridge[LINE]) {
    const receivers = new Set<Receiver>();
    const earlier = bridge._handleMessageFromNative;
    // A container keeps ids across page loads. The clock, at 100 ids a millisecond, runs ahead of any earlier load.
    bridge[LINE] = { receivers, lastId: Date.now() * 100 };
    bridge._handleMessageFromNative = (message) => {
      for (const receive of receivers) receive(message);
      earlier?.call(bridge, message);
    };
  }
  return bridge[LINE];
}

export const nextId = (line: Line): number => (line.lastId = (line.lastId % MAX_ID) + 1);
