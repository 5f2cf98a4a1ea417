import { resolveUrl } from '../../src/catalog/index.js';
import { QuickError, type Call, type RunContext } from '../../src/core/index.js';
import { findMethod, findRuntime } from './native.js';
import { request } from './send.js';
import type { InTurn } from './turns.js';

/** Calls the first of the row's methods that the app has, or else `method`, which the app must have. */
export type Send = <Reply = void>(options?: object, method?: string) => Promise<Reply>;

interface Row<Params, Firing, Answer> {
  available(): boolean;
  whyUnavailable(): string;
  runCode(this: RunContext<Firing>, params: Params): Answer;
}

/** Makes a row of the table. It exists where the app has one of the `methods`, which are parted by " or ". */
export type Via = <Params, Firing, Answer>(
  methods: string,
  run: (params: Params, send: Send, context: RunContext<Firing>) => Answer,
) => Row<Params, Firing, Answer>;

export const lacking = (methods: string): string => `this app has no plugin method ${methods}`;

/** With `inTurn`, for rows that open a native screen. */
export const rows =
  (inTurn?: InTurn): Via =>
  (methods, run) => {
    const choose = (): string | undefined => methods.split(' or ').find(findMethod);
    return {
      available: () => !!choose(),
      whyUnavailable: () => lacking(methods),
      runCode(params) {
        const { call } = this;
        const send = (options = {}, method = choose()!): Promise<unknown> => {
          const show = (): Promise<unknown> => request(findMethod(method)!, options, call);
          return inTurn ? inTurn(call, show) : show();
        };
        return run(params, send as Send, this);
      },
    };
  };

export const via = /* @__PURE__ */ rows();

/** Whether an address is one of the files that ship inside the app. */
export function isInApp(url: string): boolean {
  const server = findRuntime()!.getServerUrl();
  return server.endsWith('//localhost') && url.startsWith(`${server}/`);
}

/** The absolute form of an address that another app is to open. */
export function forOtherApps(path: string, call: Call): string {
  let href = resolveUrl(path);
  try {
    href = new URL(href).href;
  } catch {
    // Only the app that owns a scheme of its own can judge such an address.
  }
  if (isInApp(href)) throw new QuickError('unsupported', `only this app can open ${href}; give a public URL`, call);
  return href;
}
