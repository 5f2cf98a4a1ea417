import sinon from 'sinon';
import { closeBrowser, closePages } from './browser.js';

/** The count on one plain line, for whatever reads the log. */
export function mochaGlobalTeardown() {
  console.log(`${this.stats.passes} passed, ${this.stats.failures} failed`);
}

export const mochaHooks = {
  async afterEach() {
    sinon.restore();
    await closePages();
  },
  afterAll: closeBrowser,
};
