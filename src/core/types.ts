import type { $ZodType } from 'zod/v4/core';
import type { QuickError } from './errors.js';

/** A schema of zod, valibot, ArkType or any other library that follows https://standardschema.dev. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * How a `runCode` answers.
 * - `return`: it gets the call's arguments, and the call settles with what it returns or throws, awaited.
 * - `callback`: it also gets `resolve` and `reject`, and the call settles when it calls one, or fails.
 */
export type Answers = 'return' | 'callback';

/** The named parameters of a call. */
export type Params = Readonly<Record<string, unknown>>;

/** What a caller may pass in place of awaiting the promise. */
export interface Callbacks<Result = unknown> {
  /** Gets the result; for a listener, each firing. */
  success?: (result: Result) => void;
  /** Gets the failure: a `QuickError`, unless your own code threw something else. */
  error?: (error: QuickError) => void;
  /** Runs last: after `success` or `error`, or when a listener ends. */
  complete?: () => void;
}

/** The keys that every API takes beside its own parameters. */
export interface CallOptions<Result = unknown> extends Callbacks<Result> {
  /** Aborts the call, or ends the listener. */
  signal?: AbortSignal;
}

/** `this` in a `runCode`. */
export interface RunContext<Result = unknown> {
  /** This call's copy of the definition. Setting `isLongCb` on it makes the call a listener. */
  readonly api: RegisteredDefinition;
  /** The call as it left the pipeline. Free what you hold when `call.signal` aborts. */
  readonly call: Call;
  /** Fires a listener. It returns what the caller's `success` returned, though its type does not say so. */
  readonly emit: (value: Result) => void;
  /** Ends a listener: it was replaced, it can never fire, or it failed with `error`. */
  end(error?: unknown): void;
  /** Hands the call, with its parameters as they stand, to the environment's fallback. */
  fallback(): Promise<Result>;
}

/** An implementation: `runCode(...args, resolve, reject)`. With `answers: 'return'` it gets only the arguments. */
export type RunCode<Input = Params, Result = unknown> = (
  this: RunContext<Result>,
  params: Input,
  resolve: (result?: Result) => void,
  reject: (error?: unknown) => void,
) => unknown;

/** An API, for the environments that it lists. */
export interface ApiDefinition {
  /** The name inside the module. Dots nest. */
  namespace: string;
  os: readonly string[];
  /** Fills the keys that are `undefined`. */
  defaultParams?: object;
  /** Checks the parameters. `runCode` gets its output. */
  schema?: StandardSchema;
  /** Checks the result. For a listener it only types the firings. */
  result?: StandardSchema;
  /** Names for plain arguments, or a function that turns them into parameters. */
  positional?: readonly string[] | ((...args: never[]) => object);
  /** Rewrites the arguments, less any trailing callbacks, before they become parameters. What it throws fails the call. */
  mapArguments?: (args: unknown[], where: { readonly api: string; readonly os: string }) => unknown[];
  /** Marks a listener. */
  isLongCb?: boolean;
  /** A quickhybrid listener whose id the container also wants in `data.port`. */
  isEvent?: boolean;
  /** `false` for a vendor's method that needs no signature. */
  signed?: boolean;
  /** Asked at each call. While it returns false, calls go to the fallback. */
  available?: () => boolean;
  /** Names what is missing then, for the `unsupported` error: "this browser has no camera". */
  whyUnavailable?: (api: string) => string | undefined;
  /** How `runCode` answers. Default: the instance's setting, else a guess from its parameters. */
  answers?: Answers;
  /** Without one, the environment's `runCode` serves the API. */
  runCode?: CallableFunction;
}

/** A definition as the pipeline and `runCode` see it. */
export interface RegisteredDefinition extends ApiDefinition {
  moduleName: string;
  /** Typed as zod's. One of another library stands here as it was given; `['~standard'].vendor` tells. */
  schema?: $ZodType;
  result?: $ZodType;
}

/**
 * Hears how a call goes for its caller: `success` or `error` once, and for a listener also each
 * `emit` and at last `end`, whose value is the error if one ended it.
 */
export type Watcher = (type: 'success' | 'error' | 'emit' | 'end', value: unknown, call: Call) => void;

/** What `invoke` takes in place of the keys of an options object. */
export interface InvokeOptions {
  signal?: AbortSignal;
  watcher?: Watcher;
}

/**
 * The type of `call.meta`. Name the keys that your stages use by augmenting it.
 *
 * @example declare module 'quick-dispatch' { interface CallMeta { spinner?: boolean } }
 */
export interface CallMeta {
  [key: string]: unknown;
}

/** One call, as a stage sees it. Read-only: pass changes to `next`. */
export interface Call {
  /** Unique within the instance. */
  readonly id: number;
  /** The full name, such as `pay.card.charge`. */
  readonly api: string;
  /** The current environment, even when its fallback serves the call. */
  readonly os: string;
  /** A copy of the parameters. A plain argument to an API without `positional` stands here as it is. */
  readonly params: Params;
  /** All that `runCode` will get: `params`, then any further plain arguments. */
  readonly args: readonly unknown[];
  /** Aborts with the caller's signal, an outer stage's, `dispose`, or the end of a listener. */
  readonly signal: AbortSignal;
  readonly definition: Readonly<RegisteredDefinition>;
  /** Scratch space that all stages of this call share. It starts with what the caller gave to `withMeta`. */
  readonly meta: CallMeta;
  /** The call whose stage or `runCode` made this one before its first `await`. It is dropped when this call ends. */
  readonly parent?: Call | undefined;
  /** `definition.isLongCb`, or true once `runCode` has made this call a listener. */
  readonly isListener: boolean;
  /** The error that the terminal will reject with, when nothing implements the API here. */
  readonly unsupported: QuickError | undefined;
  /** Adds a watcher, once. What it throws is reported, and changes no outcome. */
  watch(watcher: Watcher): void;
  /** The caller's callbacks, for the first stage that asks. That stage must call them. */
  takeCallbacks(): Callbacks | undefined;
  /** Sends an error that has no caller to go to to `quick.error`. */
  report(error: unknown): void;
  /** Gives the developer a hint in the console, once, unless the log level is `silent`. */
  warn?(message: string): void;
}

/** What a stage may change for the stages inside it. */
export interface CallChanges {
  params?: unknown;
  /** One more signal that aborts the inner work. */
  signal?: AbortSignal;
  /** With `signal`: the caller's abort no longer reaches the inner work, as when callers share it. */
  detach?: boolean;
}

/** Runs the inner stages. It may be called again, or never. */
export type Next = (changes?: CallChanges) => Promise<unknown>;

/** A stage, named after its function. Returning `undefined` after `next` keeps that outcome. */
export type Middleware = (call: Call, next: Next) => unknown;

/** Where a stage applies, and where it stands. */
export interface UseOptions {
  /** `'ui.alert'`, `'ui.*'` or a list of such. */
  only?: string | readonly string[];
  /** The APIs that the stage skips, such as those that it calls itself. */
  except?: string | readonly string[];
  /** The current environment must be this one, or one of these. */
  os?: string | readonly string[];
  /** The name of the stage to stand before. By default a stage is added last. */
  before?: string;
}

/** A terminal of the pipeline. */
export interface Environment {
  /** Also the name of its flag in `quick.os`. */
  name: string;
  /** Asked once, at registration, to set that flag. */
  detect?: (userAgent: string) => boolean;
  /** Where the APIs that it lacks go. Default `h5`. */
  fallback?: string;
  /** Serves the APIs that list this environment and bring no `runCode`. */
  runCode?: RunCode;
  /** How that `runCode` answers. Default: as the API's definition says. */
  answers?: Answers;
  /** Whether that `runCode` can serve an API just now. Default: yes. */
  supports?: (api: string) => boolean;
  /** Names what is missing when it cannot, for the `unsupported` error. */
  whyUnavailable?: (api: string) => string | undefined;
  /** The handshake behind `quick.config`. */
  config?: (params: Params) => unknown;
  /** A handshake that needs no `quick.config`: `quick.ready` starts it, or joins it. */
  ready?: () => unknown;
  /** Whether the last handshake still holds. While it says no, `quick.ready` starts `ready` again. Default: yes. */
  isReady?: () => boolean;
  /** Frees what it holds, on `quick.dispose`. */
  dispose?: () => void;
}

/** Where the page runs. A flag is `true` or absent, may be written, and is read at each call. */
export interface OsFlags {
  quick?: boolean;
  dd?: boolean;
  wx?: boolean;
  /** With `wx`: WeCom rather than WeChat. */
  wecom?: boolean;
  /** A web view inside a mini-program. */
  miniProgram?: boolean;
  h5?: boolean;
  android?: boolean;
  ios?: boolean;
  iphone?: boolean;
  ipad?: boolean;
  /** HarmonyOS NEXT. */
  harmony?: boolean;
  /** The version of the operating system, with dots. */
  version?: string;
  [environment: string]: boolean | string | undefined;
}

/** What `events$` carries. `time` is in ms since 1970, and `duration` in ms. */
export type DispatchEvent = { id: number; api: string; os: string; time: number } & EventBody;

export type EventBody =
  | { type: 'start'; params: unknown; /** Only when the call has several arguments. */ args?: readonly unknown[] }
  | { type: 'success'; result: unknown; duration: number }
  | { type: 'error'; error: unknown; duration: number }
  | { type: 'emit'; result: unknown };
