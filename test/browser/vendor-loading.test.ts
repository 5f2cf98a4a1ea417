import { basename } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { bundle, newPage, ROOT, script, serve } from '../support/browser.js';
import { hostScript, VENDORS } from '../support/vendor-page.js';

/* global quick */

/** An app as a bundler would split it. */
async function bundledApp(vendor) {
  const contents = `import { createQuick } from './src/index.js';
    import { h5 } from './platforms/h5/index.js';
    import { ${vendor} } from './platforms/${vendor}/index.js';
    self.quick = createQuick({ platforms: [${vendor}(), h5()] });`;
  const options = { bundle: true, splitting: true, format: 'esm' as const, outdir: 'app', write: false as const };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: ROOT } });
  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  return {
    files,
    tags: '<script type="module" src="/stdin.js"></script>',
    sdk: /^\/(union|wecom)/,
    driver: /^\/driver/,
  };
}

const scriptTags = (vendor) => ({
  files: {},
  tags: ['quick', 'quick.h5', VENDORS[vendor].script].map((name) => `<script src="/${name}.js"></script>`).join(''),
  sdk: /sdk\.js$/,
  driver: /sdk\.js$/,
});

async function open(vendor, { files, tags, sdk, driver }, isInHost) {
  const html = `<script src="/host.js"></script><script>${isInHost ? 'simulate()' : ''}</script>${tags}`;
  const page = await newPage();
  const paths = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto(await serve({ ...files, '/': html, '/host.js': await hostScript(vendor) }));
  return { page, loads: () => [sdk, driver].map((part) => paths.filter((path) => part.test(path)).length) };
}

for (const vendor of Object.keys(VENDORS)) {
  for (const [form, makeApp] of Object.entries({ 'a bundled app': bundledApp, 'script tags': scriptTags })) {
    describe(`the SDK and the driver of ${vendor}, under ${form}`, () => {
      it('are loaded once inside the host', async () => {
        const { page, loads } = await open(vendor, await makeApp(vendor), true);
        const results = await page.evaluate(async () => {
          await quick.config({ sign: self.host.sign });
          return Promise.all([quick.util.scan(), quick.device.getNetWorkInfo()]);
        });
        expect(results).to.eql([{ resultData: '6901234567892' }, { netWorkType: 1 }]);
        expect([loads(), page.errors]).to.eql([[1, 1], []]);
      });

      it('are not loaded by other visitors', async () => {
        const { page, loads } = await open(vendor, await makeApp(vendor), false);
        await page.evaluate(() => Promise.all([quick.config(), quick.ready(), quick.device.getNetWorkInfo()]));
        expect([loads(), page.errors]).to.eql([[0, 0], []]);
      });
    });
  }

  it(`a call names the file of ${vendor}'s SDK when it is missing, and a later one loads it`, async () => {
    const { page } = await open(vendor, scriptTags(vendor), true);
    await page.route('**/*sdk.js', (route) => route.abort(), { times: 1 });
    const config = () => page.evaluate(() => quick.config({ sign: self.host.sign }).catch(({ message }) => message));
    expect(await config()).to.include(`${VENDORS[vendor].script}sdk.js is missing or blocked`);
    await config();
    expect(await page.evaluate(() => quick.util.scan())).to.eql({ resultData: '6901234567892' });
  });

  it(`a call says so when the file of ${vendor}'s SDK is of another version`, async () => {
    const name = `${VENDORS[vendor].script}sdk`;
    const publish = (parts) => `self[Symbol.for('quick-dispatch.${name}')] = ${parts}`;
    const otherVersions = [
      // The first release left the bare SDK there, and the second two loaders with no version.
      publish('{ invoke() {}, _invoke() {} }'),
      publish('{ sdk: async () => ({}), driver: async () => ({ drive() {} }) }'),
      (await script(name)).replace(/quickVersion:"[^"]+"/, 'quickVersion:"9.9.9"'),
    ];
    for (const body of otherVersions) {
      const { page } = await open(vendor, { ...scriptTags(vendor), files: { [`/${name}.js`]: body } }, true);
      const error = await page.evaluate(() => quick.util.scan().catch((error) => error.toJSON()));
      expect(error).to.include({ kind: 'host', api: 'util.scan' });
      expect(error.message).to.include(`${name}.js is of another version`);
      expect(page.errors).to.eql([]);
    }
  });

  it(`the file of ${vendor}'s SDK says so to a page of an earlier release`, async () => {
    const name = `${VENDORS[vendor].script}sdk`;
    const { page } = await open(vendor, { ...scriptTags(vendor), tags: `<script src="/${name}.js"></script>` }, true);
    const file = `self[Symbol.for('quick-dispatch.${name}')]`;
    // The second release refuses a file that has no `driver`, and the first reads `default`.
    expect(await page.evaluate(`${file}.driver`)).to.equal(undefined);
    expect(await page.evaluate(`${file}.default`).catch(String)).to.include(`${name}.js is of another version`);
  });

  it(`the file of ${vendor}'s SDK may have a script tag of its own, even before quick.js`, async () => {
    const app = scriptTags(vendor);
    const tags = `<script src="/${VENDORS[vendor].script}sdk.js"></script>${app.tags}`;
    const { page, loads } = await open(vendor, { ...app, tags }, true);
    const result = await page.evaluate(() => quick.config({ sign: self.host.sign }).then(() => quick.util.scan()));
    expect([result, loads(), page.errors]).to.eql([{ resultData: '6901234567892' }, [1, 1], []]);
  });

  it(`a call says so when the chunk of ${vendor}'s driver does not load, and a later one loads it`, async () => {
    const { page } = await open(vendor, await bundledApp(vendor), true);
    await page.route('**/driver*.js', (route) => route.abort(), { times: 1 });
    const config = () => page.evaluate(() => quick.config({ sign: self.host.sign }).catch(({ message }) => message));
    expect(await config()).to.match(/^config: host error on \w+: the \w+ SDK did not load: .*driver/);
    expect(await page.evaluate(() => quick.util.scan())).to.eql({ resultData: '6901234567892' });
    expect(page.errors).to.eql([]);
  });
}

describe("the vendors' other methods, under script tags", () => {
  it('come from quick.wechatApis', async () => {
    const { page } = await open('wechat', scriptTags('wechat'), true);
    const found = await page.evaluate(async () => {
      await quick.extendModule('wx', quick.wechatApis('selectEnterpriseContact')).config({ sign: self.host.sign });
      return quick.wx.selectEnterpriseContact({});
    });
    expect(found.result.userList[0].name).to.equal('Ann');
  });

  it("come from quick.dingtalkApis, once the page has the vendor's own script", async () => {
    const choose = async () => {
      await quick.extendModule('org', quick.dingtalkApis('complexChoose')).config({ sign: self.host.sign });
      return quick.org.complexChoose({}).then(({ users }) => users[0].name, String);
    };
    const without = await open('dingtalk', scriptTags('dingtalk'), true);
    expect(await without.page.evaluate(choose)).to.include("needs a script tag for the vendor's dingtalk.open.js");
    const { page } = await open('dingtalk', scriptTags('dingtalk'), true);
    await page.addScriptTag({ content: await bundle(`self.dd = require('dingtalk-jsapi')`) });
    expect(await page.evaluate(choose)).to.equal('Ann');
  });
});
