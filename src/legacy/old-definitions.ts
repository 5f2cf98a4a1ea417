// `extendModule` as pages written for quickhybrid count on it: whatever it is given, the script goes on.
import { isName } from '../core/define/definition.js';
import { dispatcherOf } from '../core/dispatch/dispatcher.js';
import { isPlainObject, listApis, QuickError, type ApiDefinition, type Quick } from '../core/index.js';
import { withOldRunCode } from './old-run-code.js';

/** No page runs in an environment of this name, so an API that lists it alone exists, and is `unsupported`. */
const NO_ENVIRONMENT = ['nowhere'];

/** Reads the keys that quickhybrid has as leniently as it does. */
function readOldDefinition(given: ApiDefinition): ApiDefinition {
  if (!given) return given;
  const { os, defaultParams, runCode } = given as Partial<Record<keyof ApiDefinition, unknown>>;
  const changes: Partial<ApiDefinition> = {};
  // quickhybrid only asks whether `os` includes a name, so text such as 'quick,h5' works, and other entries do no harm.
  if (typeof os === 'string') changes.os = os.match(/[\w$-]+/g) ?? [];
  else if (Array.isArray(os) && !os.every(isName)) changes.os = os.filter(isName);
  if (defaultParams != null && !isPlainObject(defaultParams)) changes.defaultParams = { ...defaultParams };
  if (runCode != null && !runCode) changes.runCode = undefined;
  // Copied only for a change: spreading a built-in definition builds its schema, long before its first call.
  return withOldRunCode(Object.keys(changes).length ? { ...given, ...changes } : given);
}

/** The core's `extendApi` calls the `extendModule` of the instance, so it comes here too. */
export function oldExtendModule(quick: Quick): (module: string, definitions: unknown) => Quick {
  const { report, registry, accessors } = dispatcherOf(quick);
  const members = Object.keys(quick);
  const extendModule = quick.extendModule as (module: string, definitions: unknown) => unknown;

  /** Makes `quick[module]` exist, even if no API goes into it. A page may have made it itself, with `quick.pay = {}`. */
  function addModule(module: string): void {
    if (!isName(module) || members.includes(module) || registry.groups.has(module)) return;
    if (!(module in quick)) accessors.add(quick, module, {});
    if (isPlainObject(Reflect.get(quick, module))) registry.groups.add(module);
  }

  /** Makes the name of a faulty definition exist, so that a call of it is `unsupported` and no `TypeError`. */
  function addName(module: string, namespace: string | undefined): void {
    if (listApis(quick).includes(`${module}.${namespace}`)) return;
    try {
      extendModule(module, [{ namespace, os: NO_ENVIRONMENT }]);
    } catch {
      // The name itself is the fault, which has been reported.
    }
  }

  return (module, definitions) => {
    if (!Array.isArray(definitions)) {
      const reason = 'extendModule takes an array of definitions';
      report(new QuickError('invalid-definition', reason, { api: String(module) }));
      return quick;
    }
    addModule(module);
    const faultyNames: (string | undefined)[] = [];
    for (const definition of definitions) {
      try {
        extendModule(module, [readOldDefinition(definition)]);
      } catch (error) {
        report(error);
        faultyNames.push(definition?.namespace);
      }
    }
    // Last, or the name of a faulty `card` would keep a sound `card.charge` from being defined.
    for (const namespace of faultyNames) addName(module, namespace);
    return quick;
  };
}
