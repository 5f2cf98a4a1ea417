import { expect } from 'chai';
import { run } from '../install.js';
import { asCommonJs, bin, project } from './project.js';

describe('Jest with jsdom', () => {
  it('runs a toast, stubs, the simulated containers and a tape', async () => {
    const app = await asCommonJs(await project('jest', 'jest@29', 'jest-environment-jsdom@29'));
    const report = JSON.parse(await run(app, bin(app, 'jest'), '--json', '--runInBand'));
    expect(report).to.include({ success: true, numPassedTests: 5 });
  });
});
