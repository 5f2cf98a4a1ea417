import type { Observable } from 'rxjs';
import type { QuickError } from './errors.js';
import type { ApisOf, SettingOf, TypedBy, TypedList } from './infer/extend.js';
import type { ApiName, ApiPattern, Known, Selected, TypesAt } from './infer/names.js';
import type { IfPlain, StageOf, StageOptions } from './infer/stages.js';
import type { ApiDefinition, DispatchEvent, Environment, Middleware, OsFlags, UseOptions } from './types.js';

/** A known name for the editor to offer, or any other: APIs can be added after the type is fixed. */
type AnyName<Apis> = ApiName<Apis> | (string & {});

/** The members of every instance. `Apis` is the tree of its modules. */
export interface QuickMembers<Apis = unknown> {
  /** Where the page runs. The flags may be written, and are read at each call. */
  os: OsFlags;
  /** The names of the stages, outermost first. */
  readonly pipeline: readonly string[];
  /** Every start, ending and listener firing. */
  readonly events$: Observable<DispatchEvent>;

  /** Adds APIs, or replaces them for the environments that they list. Returns the instance, typed with them. */
  extendModule<
    Module extends string,
    const Definitions extends readonly ApiDefinition[],
    // With an array constraint, TypeScript would give all elements one contextual type.
    Schemas,
  >(
    module: Module,
    definitions: TypedList<Definitions, Schemas, SettingOf<Apis>>,
  ): Quick<ApisOf<Module, Definitions[number], SettingOf<Apis>> & Apis>;

  /** `extendModule` for one definition. */
  extendApi<Module extends string, const Definition extends ApiDefinition, Schema>(
    module: Module,
    definition: Definition & TypedBy<Schema, SettingOf<Apis>>,
  ): Quick<ApisOf<Module, Definition, SettingOf<Apis>> & Apis>;

  /** Adds a terminal, or replaces the one of that name. */
  registerEnvironment(environment: Environment): this;

  /**
   * Adds a stage for a name, `'ui.*'`, `'*'` or a list of such, typed by those APIs. Returns its remover.
   *
   * @example quick.use('pay.charge', (call, next) => next({ params: { ...call.params, cents: call.params.cents + fee } }))
   */
  use<
    Pattern extends ApiPattern<Apis> | (string & {}),
    Except extends ApiPattern<Apis> | (string & {}) = never,
    Before extends string = never,
    Stage = never,
    // With `Apis` itself in the parameters, an instance with more APIs would not pass for one with fewer.
    Tree = Apis,
  >(
    apis: Known<Tree, Pattern> | readonly Known<Tree, Pattern>[],
    stage: NoInfer<StageOf<Tree, Exclude<Selected<Tree, Pattern>, Selected<Tree, Except>>, Before>> | IfPlain<Stage>,
    options?: StageOptions<Known<Tree, Except>, Before>,
  ): () => void;

  /** Adds a stage, and returns its remover. Calls under way keep the stages that they began with. */
  use(middleware: Middleware, options?: UseOptions): () => void;

  /** A listener API as an Observable. Each subscription registers it, and unsubscribing frees it. */
  observe<Name extends AnyName<Apis>>(
    api: Name,
    params?: TypesAt<Apis, Name>['options'],
  ): Observable<TypesAt<Apis, Name>['result']>;

  /** Whether a call would find an implementation here, now. */
  canIUse(api: AnyName<Apis>): boolean;

  /** Starts the handshake with the host. One that failed may be tried again. */
  config(params?: object): Promise<void>;

  /** Waits for the handshake. The promise rejects when it fails; a callback waits on for one that succeeds. */
  ready(callback?: () => void): Promise<void>;

  /** Sets the handler of errors that have no caller to go to. Without one they go to `console.error`. */
  error(handler: (error: QuickError) => void): void;

  /** Aborts what is pending, frees the listeners and completes `events$`. Later calls reject as `aborted`. */
  dispose(): void;
}

/** An instance with its modules. */
export type Quick<Apis = unknown> = QuickMembers<Apis> & Apis;

/** A bundle of an environment and its APIs, for `createQuick({ platforms })`. */
export interface Platform<Apis = unknown> {
  /** Runs once per instance, so keep the state of an instance in here. */
  install(quick: Quick, context: PlatformContext): void;
  /** Carries the type of the APIs that it adds. It is absent at run time. */
  readonly '~apis'?: Apis;
}

export interface PlatformContext {
  readonly userAgent: string;
  /** Sends an error that has no caller to go to to `quick.error`. */
  readonly report: (error: unknown) => void;
  /** Gives the developer a hint in the console, unless the log level is `silent`. */
  readonly warn?: (message: string) => void;
  /** Has names of APIs from the platform's options checked by the next call: a near miss gets a warning that `owner` opens. */
  readonly expectApis?: (owner: string, apis: readonly string[]) => void;
}
