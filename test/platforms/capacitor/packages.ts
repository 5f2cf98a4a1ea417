// What Capacitor's packages hold: the script that an app injects, and the methods that its native code declares.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULES = fileURLToPath(new URL('../../../node_modules', import.meta.url));

/** Where the packages of each age keep their files. The old ones are Capacitor 5 and the plugins of its time. */
const LAYOUTS = {
  current: { folder: join(MODULES, '@capacitor'), prefix: '', ios: 'Sources', iosPlugin: 'ios/Sources' },
  old: { folder: MODULES, prefix: 'old-capacitor-', ios: 'Capacitor/Capacitor', iosPlugin: 'ios/Plugin' },
};

const SCRIPTS = {
  current: {
    android: '@capacitor/android/capacitor/src/main/assets/native-bridge.js',
    ios: '@capacitor/ios/Sources/Capacitor/assets/native-bridge.js',
  },
  old: {
    android: 'old-capacitor-android/capacitor/src/main/assets/native-bridge.js',
    ios: 'old-capacitor-ios/Capacitor/Capacitor/assets/native-bridge.js',
  },
};

export const bridgeScript = (platform, age = 'current') => readFileSync(join(MODULES, SCRIPTS[age][platform]), 'utf8');

function sourcesOf(platform, age) {
  const { folder, prefix, ios, iosPlugin } = LAYOUTS[age];
  const [own, inPlugins] = platform === 'ios' ? [ios, iosPlugin] : ['capacitor/src/main', 'android/src/main'];
  return readdirSync(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(folder, name, name === prefix + platform ? own : inPlugins))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => /\.(java|kt|swift|m)$/.test(file))
    .map((file) => readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, ''));
}

/** The text of each source file of a platform, in its own package and in the plugins'. */
export const nativeSources = (platform) => sourcesOf(platform, 'current');
export const oldNativeSources = (platform) => sourcesOf(platform, 'old');

const method = (name, type = 'promise') => ({ name, ...(!/none/i.test(type) && { rtype: type.toLowerCase() }) });

/** Android finds the annotated methods by reflection, those of the base class too. */
function androidHeaders(sources) {
  const methodsOf = (text) =>
    [...text.matchAll(/@PluginMethod(?:\(returnType = PluginMethod\.RETURN_(\w+)\))?[^]*?(?:void|fun) (\w+)\(/g)].map(
      ([, type, name]) => method(name, type),
    );
  const inherited = methodsOf(sources.find((text) => text.includes('public class Plugin {')));
  return sources.flatMap((text) => {
    const [, settings, className] = /^@CapacitorPlugin\b([^]*?)\bclass (\w+) /m.exec(text) ?? [];
    if (!className) return [];
    const methods = new Map([...inherited, ...methodsOf(text)].map((one) => [one.name, one]));
    return { name: /name = "(\w+)"/.exec(settings)?.[1] ?? className, methods: [...methods.values()] };
  });
}

/** iOS puts a fixed list before each plugin's own. */
function iosHeaders(sources) {
  const exporter = sources.find((text) => text.includes('class JSExport'));
  const fixed = [...exporter.matchAll(/PluginHeaderMethod\(name: "(\w+)", rtype: "?(\w+)/g)].map(([, name, type]) =>
    method(name, type.replace('nil', 'none')),
  );
  return sources.flatMap((text) => {
    const name = /(?:let jsName = |^CAP_PLUGIN\(\w+, )"(\w+)"/m.exec(text)?.[1];
    const own = text.matchAll(
      /(?:(?:CAPPluginMethod|\.init)\(name: "|CAP_PLUGIN_METHOD\()(\w+).*?CAPPluginReturn(\w+)/g,
    );
    return name ? { name, methods: [...fixed, ...[...own].map(([, name, type]) => method(name, type))] } : [];
  });
}

const headers = {};

/** `Capacitor.PluginHeaders` of an app that has every official plugin that is installed here. */
export function pluginHeaders(platform, age = 'current') {
  const read = platform === 'ios' ? iosHeaders : androidHeaders;
  return structuredClone((headers[`${age} ${platform}`] ??= read(sourcesOf(platform, age))));
}

/** Options for `simulateCapacitor`. */
export const realApp = (platform, age = 'current') => ({
  platform,
  script: bridgeScript(platform, age),
  headers: pluginHeaders(platform, age),
});
