import { expect } from 'chai';
import { SCRIPTS } from '../../../scripts/build.js';
import { newPage, script, serve } from '../../support/browser.js';
import { keepRunning } from '../../support/program.js';
import { expectScenario } from '../../support/scenario-page.js';
import { removeBuiltIns } from './remove-built-ins.js';

const simulated = (name, file, options = {}) =>
  `import { ${name} } from './${file}'; self.host = ${name}(${JSON.stringify(options)});`;
const container = (os) => simulated('simulateContainer', 'src/testing/hosts/container/index.js', { os });

/** For each host: its scenario, and what stands in for it. */
const HOSTS = {
  'a browser': ['browser', ''],
  'the simulated Android container': ['simulatedContainer', container('android')],
  'the simulated iOS container': ['simulatedContainer', container('ios')],
  'simulated DingTalk': ['vendor', simulated('simulateDingTalk', 'src/testing/hosts/dingtalk/index.js')],
  'simulated WeChat': ['vendor', simulated('simulateWeChat', 'src/testing/hosts/wechat/index.js')],
};

const inChromium = async (url) => (await newPage()).goto(url);

/** Playwright cannot drive a Chromium this old. The debugging port only keeps it open. */
function inOldChromium(url, signal) {
  const flags = ['--headless', '--disable-gpu', '--disable-background-networking', '--remote-debugging-port=0'];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  return keepRunning(process.env.OLD_CHROME_BIN, [...flags, url], signal);
}

const ENGINES = {
  'Chromium without the built-ins that Chrome 69 lacks': [() => removeBuiltIns('chrome', 69), inChromium],
  'Chromium without the built-ins that Safari 15.4 lacks': [() => removeBuiltIns('safari_ios', 15.4), inChromium],
  ...(process.env.OLD_CHROME_BIN && { 'the Chromium in OLD_CHROME_BIN': [() => '', inOldChromium] }),
};

describe('the script-tag files on old engines', () => {
  for (const [engine, [removal, open]] of Object.entries<any>(ENGINES)) {
    for (const [name, [scenario, host]] of Object.entries(HOSTS)) {
      it(`work in ${name}, on ${engine}`, () => expectScenario(scenario, open, { before: removal(), host }));
    }
  }

  it('are tested with the built-ins really gone', async () => {
    const gone = ['self.globalThis', 'Object.fromEntries', 'self.structuredClone', 'AbortSignal.any', '[].at'];
    const probe = `console.log([${gone}, document.body.replaceChildren].filter(Boolean).length)`;
    const page = await newPage();
    const logged = page.waitForEvent('console');
    await page.goto(await serve({ '/': `<body><script>${removeBuiltIns('chrome', 69)};${probe}</script>` }));
    expect((await logged).text()).to.equal('0');
  });

  // esbuild cannot rewrite these: it leaves them to throw when they are reached.
  it('hold no lookbehind, which Safari lacks before 16.4', async () => {
    for (const name of SCRIPTS) expect(await script(name), name).not.to.match(/\(\?<[=!]/);
  });
});
