import { canIUse, observe } from './by-name.js';
import { defineAccessors } from './define/accessors.js';
import { dispatch } from './dispatch/dispatch.js';
import { DISPATCHER, Dispatcher, dispatcherOf, type Settings } from './dispatch/dispatcher.js';
import { demand } from './errors.js';
import { Handshake } from './handshake.js';
import type { Platform, Quick } from './quick.js';
import type { ApiDefinition, Environment, Middleware, OsFlags, Params, UseOptions } from './types.js';
import { isFunction } from './values.js';

/** An instance with no stage and no API. Its members are documented on `QuickMembers`. */
export function createInstance(settings: Settings): Quick {
  const dispatcher = new Dispatcher(settings);
  const { environments, pipeline } = dispatcher;
  const handshake = new Handshake(dispatcher);

  const quick = {
    [DISPATCHER]: dispatcher,
    events$: dispatcher.events.stream,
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
        defineAccessors(quick, entry.api, (...args: unknown[]) => dispatch(dispatcher, entry, args), dispatcher.report);
      }
      dispatcher.reroute();
      return quick;
    },
    extendApi: (moduleName: string, definition: ApiDefinition): object => quick.extendModule(moduleName, [definition]),
    registerEnvironment(environment: Environment): object {
      environments.register(environment);
      dispatcher.reroute();
      return quick;
    },
    use(middleware: Middleware, options?: UseOptions): () => void {
      const remove = pipeline.add(middleware, options);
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
  const { settings, report } = dispatcherOf(quick);
  platform.install(quick, { userAgent: settings.userAgent, report, warn: settings.warn });
}
