import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { inApp, run, tool } from '../install.js';

describe('the types of the packed bridge platform', () => {
  it("hold a catalogue row's args and result to the contract", async () => {
    const app = await inApp(fileURLToPath(new URL('app', import.meta.url)));
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    expect(await run(app, tool('tsc'), ...flags, 'rows.ts')).to.equal('');
  });
});
