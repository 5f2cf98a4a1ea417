import { chromiumPath } from './chromium.js';

/** Before any test, so that an installation happens once and counts against no test's time. */
export function mochaGlobalSetup() {
  chromiumPath();
}
