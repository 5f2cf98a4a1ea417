import { realWindow } from '../shared/real-window.js';

interface MethodHeader {
  name: string;
  /** It answers once as a `promise`, many times as a `callback`, and otherwise never. */
  rtype?: 'promise' | 'callback' | null;
}

/** What Capacitor's native-bridge.js puts on the window, before any script of the page runs. */
interface Runtime {
  PluginHeaders?: { name: string; methods: MethodHeader[] }[];
  getPlatform(): string;
  getServerUrl(): string;
  nativePromise<Reply>(plugin: string, method: string, options: object): Promise<Reply>;
  nativeCallback(
    plugin: string,
    method: string,
    options: object,
    callback?: (data: unknown, error?: unknown) => void,
  ): string;
}

/** A method that the app has, and the native name of its plugin. */
export type PluginMethod = MethodHeader & { plugin: string };

export function findRuntime(): Runtime | undefined {
  const page = realWindow<Partial<Window> & { Capacitor?: Partial<Runtime>; androidBridge?: object }>();
  // Android puts the runtime in frames too, and then ignores what they send.
  if (page.androidBridge && page.top !== (page as Window).window) return undefined;
  // In a browser, @capacitor/core makes the global too, without this function.
  return page.Capacitor?.nativePromise ? (page.Capacitor as Runtime) : undefined;
}

export const isIos = (): boolean => findRuntime()?.getPlatform() === 'ios';

/** Looks up `Plugin.method`. Native code never answers a method that it lacks, so nothing else may be sent. */
export function findMethod(fullName: string): PluginMethod | undefined {
  const dot = fullName.indexOf('.');
  const pluginName = fullName.slice(0, dot);
  const name = fullName.slice(dot + 1);
  const headers = findRuntime()?.PluginHeaders ?? [];
  const header =
    headers.find((plugin) => plugin.name === pluginName) ??
    headers.find((plugin) => plugin.name.toLowerCase() === pluginName.toLowerCase());
  const listed = header?.methods.filter((method) => method.name === name);
  // iOS lists these two for every plugin, and once more for a plugin that really has them.
  const isListedForAll = isIos() && (name === 'checkPermissions' || name === 'requestPermissions');
  const method = isListedForAll ? listed?.[1] : listed?.[0];
  return method && { ...method, plugin: header!.name };
}
