import { mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { ROOT } from '../../support/browser.js';
import { inApp, run, tool } from '../install.js';

describe('the types of the packed package', () => {
  it('follow `answers` and the schemas of zod 3 and valibot, type stages, and still fit released code', async () => {
    const app = await inApp(fileURLToPath(new URL('app', import.meta.url)));
    await mkdir(join(app, 'node_modules'));
    for (const name of ['zod3', 'valibot']) {
      await symlink(join(ROOT, 'node_modules', name), join(app, 'node_modules', name), 'junction');
    }
    const flags = ['--strict', '--noEmit', '--declaration', '--skipLibCheck', '--module', 'nodenext'];
    expect(await run(app, tool('tsc'), ...flags, 'answers.ts', 'schemas.ts', 'released.ts', 'stages.ts')).to.equal('');
  });
});
