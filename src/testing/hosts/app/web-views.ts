// The ways to native code that a web view brings with it.
import { asData } from '../fields.js';
import { asText, fromText } from './text.js';
import type { Bridge, NativeHalf } from './types.js';

const promised = ({ run }: NativeHalf, name: string, args: unknown[]): Promise<unknown> =>
  new Promise((resolve, reject) => run(name, asData(args), { resolve, reject }));

/** A missing handler answers `null`, as one that returns nothing does. */
export const flutterInAppWebView: Bridge = (native) => {
  async function callHandler(name: string, ...args: unknown[]): Promise<unknown> {
    const reply = native.app.handlers[name] && (await promised(native, name, args));
    return reply ?? null;
  }
  native.define(globalThis, 'flutter_inappwebview', { callHandler });
  globalThis.dispatchEvent?.(new Event('flutterInAppWebViewPlatformReady'));
};

export const webkitHandlers: Bridge = (native) => {
  const messageHandlers = native.byHandler((name) => ({
    postMessage: (value: unknown) => promised(native, name, [value]),
  }));
  native.define(globalThis, 'webkit', { messageHandlers });
};

/** `window.Native`. A handler that returns a promise answers as a HarmonyOS proxy does. */
export const androidInterface: Bridge = (native) => {
  const object: object = native.byHandler(
    (name) =>
      function (this: unknown, ...args: unknown[]) {
        if (this !== object) throw new Error("Java bridge method can't be invoked on a non-injected object");
        try {
          const reply = native.runNow(name, args.map(fromText));
          return reply instanceof Promise ? reply.then(asText) : asText(reply);
        } catch {
          throw new Error(`Error invoking ${name}: Java exception was raised during method invocation`);
        }
      },
  );
  native.define(globalThis, 'Native', object);
};
