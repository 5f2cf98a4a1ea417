import { expect } from 'chai';
import { casesFor, unsupportedOn } from '../../platforms/capacitor/expected.js';
import { conformance } from '../../support/conformance.js';
import { uploadServer } from '../../support/upload-server.js';
import { open } from './open.js';

let outcomes;

/** One page serves the whole suite. iOS runs it in test/webkit/. */
async function attemptAll() {
  const page = await open({ scripts: ['quick', 'quick.capacitor'] });
  const server = await uploadServer();
  const all = await page
    .evaluate((cases) => tests.attemptAll(cases, host.back), casesFor(server.url))
    .finally(server.close);
  expect(page.errors).to.eql([]);
  return all;
}

conformance("Capacitor's native-bridge.js as Android, in Chromium", {
  unsupported: unsupportedOn('android'),
  attempt: async (api) => (await (outcomes ??= attemptAll()))[api],
});
