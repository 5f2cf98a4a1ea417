// dist/quick.js: the global `quick`.
import { catalog, implement, resolveUrl, toGcj02, toWgs84, withQuery } from '../catalog/index.js';
import { defaults, validate } from '../../middleware/index.js';
import { copyData, invoke, isPlainObject, listApis, matchApi, QuickError } from '../core/index.js';
import { createInstance, installPlatform } from '../core/instance.js';
import { addLegacyMembers } from '../legacy/index.js';
import { oldCallbacks } from '../legacy/old-callbacks.js';
import { logFailures } from './log-failures.js';
import { findGlobal, SHARED, type Shared } from './shared.js';

if (!findGlobal()) {
  // What `createQuick` does, less the options that a script tag cannot pass.
  const standard = [oldCallbacks(), logFailures(), defaults(), validate()];
  const warn = (message: string): void => console.warn(message);
  const quick = createInstance({ userAgent: navigator.userAgent, answers: undefined, standard, warn });
  for (const stage of standard) quick.use(stage);
  const installed = new Set<string>();
  const shared: Shared = {
    core: { copyData, invoke, isPlainObject, listApis, matchApi, QuickError },
    catalog: { catalog, implement, resolveUrl, toGcj02, toWgs84, withQuery },
    handlers: {},
    install(name, platform) {
      if (!installed.has(name)) installPlatform(quick, platform);
      installed.add(name);
    },
  };
  addLegacyMembers(quick, shared.handlers);
  Object.assign(self, { quick: Object.assign(quick, { [SHARED]: shared, QuickError }) });
}
