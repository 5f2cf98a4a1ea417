import { expect } from 'chai';
import { node, run } from '../install.js';
import { bin, openBuilt, project } from './project.js';

const TOOLS = ['vite@7', '@vitejs/plugin-vue@6', 'vitest@3', 'jsdom@26', 'happy-dom@20'];
const LIBRARIES = ['vue@3', 'vue-router@4', 'react@19', 'react-dom@19', 'dingtalk-jsapi@3'];

describe('an app of Vite', () => {
  let app;
  before(async () => {
    app = await project('vite', ...TOOLS, ...LIBRARIES);
    await run(app, bin(app, 'vite'), 'build');
  });

  it('asks from a Vue component, and takes its title from the router', async () => {
    const page = await openBuilt(app, '/vue.html');
    await page.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('button', { name: 'OK' }).click();
    await page.getByText('Deleted').waitFor();
    expect([await page.title(), page.errors]).to.eql(['Your order', []]);
  });

  it('keeps the title when a guard blocks the way, and has one for a route without its own', async () => {
    const page = await openBuilt(app, '/vue.html');
    await page.getByRole('button', { name: 'Delete' }).waitFor();
    await page.evaluate("router.push('/admin')");
    expect(await page.title()).to.equal('Your order');
    await page.evaluate("router.push('/help')");
    expect([await page.title(), page.errors]).to.eql(['My shop', []]);
  });

  it('hooks the back key from a React effect', async () => {
    const page = await openBuilt(app, '/react.html');
    await page.getByRole('button', { name: 'Editing' }).click();
    await page.getByText('Saved').waitFor();
    await page.evaluate(() => history.back());
    await page.getByRole('button', { name: 'Save your work first' }).waitFor();
    expect([new URL(page.url()).pathname, page.errors]).to.eql(['/react.html', []]);
  });

  it("renders on a server, for the visitor's host", async () => {
    await run(app, bin(app, 'vite'), 'build', '--ssr', 'src/server.js');
    const code = `const { render } = await import('./server/server.js');
      for (const userAgent of ['Chrome', 'AliApp(DingTalk/7.6.0)']) console.log(await render(userAgent));`;
    const pages = (await node(app, '--input-type=module', '--eval', code)).replace(/<!--.*?-->/g, '');
    expect(pages.split('\n')).to.eql(['<header>My shop</header><button>Delete</button>', '<button>Delete</button>']);
  });

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`passes its Vitest tests under ${dom}`, async () => {
      const report = await run(app, bin(app, 'vitest'), 'run', '--environment', dom, '--reporter', 'json');
      expect(JSON.parse(report.slice(report.indexOf('{"num')))).to.include({ success: true, numPassedTests: 3 });
    });
  }
});
