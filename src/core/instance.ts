import { canIUse, observe } from './by-name.js';
import { dispatch } from './dispatch/dispatch.js';
import { DISPATCHER, Dispatcher, dispatcherOf, type Settings } from './dispatch/dispatcher.js';
import { demand } from './errors.js';
import { Handshake } from './handshake.js';
import type { Platform, Quick } from './quick.js';
import type { ApiDefinition, Environment, Middleware, OsFlags, Params, UseOptions } from './types.js';
import { isFunction } from './values.js';

type StageFirst = [stage: Middleware, options?: UseOptions];
type ApisFirst = [apis: string | readonly string[], ...StageFirst];

const startsWithApis = (args: StageFirst | ApisFirst): args is ApisFirst =>
  typeof args[0] === 'string' || Array.isArray(args[0]);

/** An instance with no stage and no API. Its members are documented on `QuickMembers`. */
export function createInstance(settings: Settings): Quick {
  const dispatcher = new Dispatcher(settings);
  const { environments, pipeline } = dispatcher;
  const handshake = new Handshake(dispatcher);

  const quick = {
    [DISPATCHER]: dispatcher,
    events$: dispatcher.events.streamOf(() => true),
    get os(): OsFlags {
      return environments.os;
    },
    set os(flags) {
      environments.os = { ...flags };
    },
    get pipeline(): string[] {
      return pipeline.stages.map((stage) => stage.name);
    },
    extendModule(moduleName: string, definitions: readonly ApiDefinition[]): object {
      for (const entry of dispatcher.registry.add(quick, moduleName, definitions)) {
        dispatcher.accessors.add(quick, entry.api, (...args: unknown[]) => dispatch(dispatcher, entry, args));
        dispatcher.spelling.mention(entry.api, 'environment', [...entry.definitions.keys()]);
      }
      dispatcher.reroute();
      return quick;
    },
    extendApi: (moduleName: string, definition: ApiDefinition): object => quick.extendModule(moduleName, [definition]),
    registerEnvironment(environment: Environment): object {
      environments.register(environment);
      dispatcher.spelling.mention(environment.name, 'environment', environment.fallback);
      dispatcher.reroute();
      return quick;
    },
    use(...args: StageFirst | ApisFirst): () => void {
      const remove = startsWithApis(args) ? pipeline.add(...args) : pipeline.add('*', args[0], args[1]);
      dispatcher.reroute();
      return () => {
        remove();
        dispatcher.reroute();
      };
    },
    observe: (api: string, params?: unknown): unknown => observe(quick, api, params),
    canIUse: (api: string): boolean => canIUse(quick, api),
    config: (params?: Params) => handshake.config(params),
    ready: (callback?: () => void) => handshake.ready(callback),
    error(handler: (error: unknown) => void): void {
      dispatcher.errorHandler = handler;
    },
    dispose: () => dispatcher.dispose(),
  };
  return quick as unknown as Quick;
}

export function installPlatform(quick: Quick, platform: Platform): void {
  demand(isFunction(platform?.install), 'a platform is what a factory returns: write h5(), not h5');
  const dispatcher = dispatcherOf(quick);
  const { userAgent, warn } = dispatcher.settings;
  const expectApis = (owner: string, apis: readonly string[]): void => dispatcher.expectApis(owner, apis);
  platform.install(quick, { userAgent, warn, report: dispatcher.report, expectApis });
}
