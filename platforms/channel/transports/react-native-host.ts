import { originOf, readOrigin } from './origin.js';
import { leadingTo, remembered, sharedFor } from '../other-side.js';
import { endingOf, makeKey, offerOf } from './react-native-key.js';
import { faultySetUp, type Transport } from '../transport.js';

/** The `ref` of react-native-webview's `WebView`. */
interface WebViewRef {
  readonly current: { injectJavaScript(script: string): void } | null;
}

interface HostTransport extends Transport {
  /** The `onMessage` of the `WebView`. */
  readonly onMessage: (event: { nativeEvent: { data: string; url: string } }) => void;
}

const made = new WeakMap<object, Map<string, { transport: HostTransport; timesAskedFor: number }>>();

/** A string literal. Engines before ES2019 take U+2028 and U+2029 for the end of a line. */
const literal = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);

/**
 * The app's end of a React Native `WebView`. It hears and reaches only pages of `origin`, which is `file://` for
 * a bundled page. One ref and origin always give the same transport, so a component may call this as it renders.
 *
 * @example
 * const transport = reactNativeHostTransport(ref, { origin: 'https://app.example.com' });
 * useEffect(() => serve(quick, transport, { allow: ['ui.*'] }), [transport]);
 * return <WebView ref={ref} onMessage={transport.onMessage} source={…} />;
 */
export function reactNativeHostTransport(webView: WebViewRef, options: { origin: string }): HostTransport {
  const origin = readOrigin('reactNativeHostTransport', options);
  if (!('current' in Object(webView))) {
    throw faultySetUp('reactNativeHostTransport', 'it takes the ref of the WebView, not ref.current');
  }
  const entry = remembered(made, webView, origin, () => {
    // An app that asks for the transport again and serves it again means to replace the earlier host.
    const otherSide = { shared: sharedFor(webView, origin), edition: (): number => entry.timesAskedFor };
    return { transport: leadingTo(otherSide, connect(webView, origin)), timesAskedFor: 0 };
  });
  entry.timesAskedFor++;
  return entry.transport;
}

function connect(webView: WebViewRef, origin: string): HostTransport {
  const receivers = new Set<(message: unknown) => void>();
  const key = origin === 'file://' ? makeKey() : undefined;
  let hasWarned = false;

  // The script checks the origin, as the WebView may have moved on by the time that it runs.
  const send: Transport['send'] = (text) =>
    webView.current?.injectJavaScript(
      `if(location.protocol+"//"+location.host===${literal(origin)})` +
        `window.dispatchEvent(new MessageEvent("message",{data:${literal(text as string)}}));true;`,
    );

  function warn(sender: string | undefined): void {
    if (hasWarned) return;
    hasWarned = true;
    const advice = sender ? '' : ' A bundled page needs the origin "file://", and inline HTML a baseUrl.';
    console.warn(
      `quick-dispatch: the WebView serves ${origin}, and ignores a guest of ${sender ?? 'no origin'}.${advice}`,
    );
  }

  return {
    send,
    listen(receive) {
      receivers.add(receive);
      return () => void receivers.delete(receive);
    },
    onMessage({ nativeEvent: { data, url } }) {
      const text = String(data);
      const sender = originOf(String(url));
      const mayBeFile = key && url === 'null';
      if (sender === origin || (mayBeFile && text.endsWith(endingOf(key)))) {
        for (const receive of [...receivers]) receive(data);
      } else if (mayBeFile && text.startsWith('{"quick":')) {
        send(offerOf(key));
      } else if (text.startsWith('{"quick":"hello"')) {
        warn(sender);
      }
    },
  };
}
