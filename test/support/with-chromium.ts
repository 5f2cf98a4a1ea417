import { SCRIPTS } from '../../scripts/build.js';
import { chromiumPath } from './chromium.js';
import { script } from './scripts.js';

/** Before any test, so that installing Chromium and minifying happen once, and count against no test's time. */
export async function mochaGlobalSetup() {
  chromiumPath();
  await Promise.all(SCRIPTS.map((name) => script(name)));
}
