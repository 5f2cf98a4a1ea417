import { expect } from 'chai';
import { run } from '../install.js';
import { asCommonJs, bin, openBuilt, project } from './project.js';

const TOOLS = ['@vue/cli-service@4', '@vue/cli-plugin-babel@4', 'core-js@3', 'vue@2.6', 'vue-template-compiler@2.6'];

describe('an app of vue-cli 4, on webpack 4', () => {
  it('builds with every entry and both SDKs, and runs', async () => {
    const app = await asCommonJs(await project('vue-cli-4', ...TOOLS, 'zod@4', 'dingtalk-jsapi@3', '@wecom/jssdk@2'));
    await run(app, bin(app, 'vue-cli-service'), 'build');

    const page = await openBuilt(app, '/index.html');
    await page.getByRole('button', { name: 'Pay' }).click();
    await page.getByRole('button', { name: 'OK' }).click();
    expect([await page.textContent('output'), page.errors]).to.eql(['1,paid 500,invalid-params', []]);
  });
});
