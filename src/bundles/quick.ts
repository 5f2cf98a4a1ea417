// dist/quick.js: the global `quick`.
import { defaults, logging, validate } from '../../middleware/index.js';
import * as catalog from '../catalog/index.js';
import * as helpers from '../core/helpers/index.js';
import * as core from '../core/index.js';
import { installPlatform } from '../core/instance.js';
import { createQuick } from '../index.js';
import { addLegacyMembers } from '../legacy/index.js';
import { oldCallbacks } from '../legacy/old-callbacks.js';
import { findGlobal, SHARED, type Shared } from './shared.js';

if (!findGlobal()) {
  const quick = createQuick({ pipeline: [oldCallbacks(), logging(), defaults(), validate()] });
  const installed = new Set<string>();
  const shared: Shared = {
    core,
    helpers,
    catalog,
    handlers: {},
    install(name, platform) {
      if (!installed.has(name)) installPlatform(quick, platform);
      installed.add(name);
    },
  };
  addLegacyMembers(quick, shared.handlers);
  Object.assign(self, { quick: Object.assign(quick, { [SHARED]: shared, QuickError: core.QuickError }) });
}
