// What Capacitor's packages hold: the script that an app injects, and the methods that its native code declares.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../../../node_modules/@capacitor', import.meta.url));

const SCRIPTS = {
  android: 'android/capacitor/src/main/assets/native-bridge.js',
  ios: 'ios/Sources/Capacitor/assets/native-bridge.js',
};

export const bridgeScript = (platform) => readFileSync(join(PACKAGES, SCRIPTS[platform]), 'utf8');

/** The text of each source file of a platform, in its own package and in the plugins'. */
export function nativeSources(platform) {
  const [own, inPlugins] = platform === 'ios' ? ['Sources', 'ios/Sources'] : ['capacitor/src/main', 'android/src/main'];
  return readdirSync(PACKAGES)
    .filter((name) => name === platform || readdirSync(join(PACKAGES, name)).includes(platform))
    .map((name) => join(PACKAGES, name, name === platform ? own : inPlugins))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => /\.(java|kt|swift|m)$/.test(file))
    .map((file) => readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, ''));
}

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
export const pluginHeaders = (platform) =>
  structuredClone((headers[platform] ??= (platform === 'ios' ? iosHeaders : androidHeaders)(nativeSources(platform))));

/** Options for `simulateCapacitor`. */
export const realApp = (platform) => ({ platform, script: bridgeScript(platform), headers: pluginHeaders(platform) });
