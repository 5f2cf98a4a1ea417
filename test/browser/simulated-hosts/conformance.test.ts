// For each client and each API that it serves: what a test sets is what the call gives.
import { expect } from 'chai';
import { ANSWERS, CASES, CONTRACTS } from '../../support/conformance.js';
import { CLIENTS, openIn } from './open.js';

const FAILURES = ['cancelled', 'denied', 'host'];

/** Unlike any stock reply, so that a result that is dropped on the way shows. */
const RESULTS = {
  ...ANSWERS,
  'ui.alert': { which: 0 },
  'ui.confirm': { which: 0 },
  'ui.prompt': { which: 1, content: '100%25 "Zoë" 李' },
  'ui.actionSheet': { which: 1, content: 'Two' },
  'ui.popWindow': { which: 1, content: 'Two' },
  'ui.pickDate': { date: '1999-12-31' },
  'ui.pickTime': { time: '23:59' },
  'ui.pickDateTime': { datetime: '1999-12-31 23:59' },
  'ui.pickMonth': { month: '1999-12' },
  'ui.popPicker': { items: [{ text: 'Two', value: 'Two' }] },
  'page.open': {},
  'page.openLocal': { resultData: 'saved' },
  'navigator.setRightMenu': { which: 1, content: 'Two' },
  'device.getNetWorkInfo': { netWorkType: 0 },
  'device.getVendorInfo': { uaInfo: 'Acme Phone 2', pixel: '1170*2532', netWorkType: -1 },
  'runtime.getAppVersion': { version: '9.9.9' },
  'runtime.getQuickVersion': { version: '9.9.9' },
  'runtime.getGeolocation': { longitude: 120.15507, latitude: 30.274085 },
  'util.scan': { resultData: 'A-7, 100%25 "Zoë" 李' },
  'util.upload': { status: 507, body: 'Full' },
};

/** WeCom opens a file only if it knows the size. */
const PARAMS = { 'util.openFile': { size: 4 } };

/** What a host adds to the result that was set. */
const ADDED = ['previews', 'resultCode', 'accuracy', 'deviceId'];

/** What a host's platform does in the page, with no message to the host. */
const IN_PAGE = {
  wechat: ['navigator.setTitle', 'runtime.openUrl', 'util.upload'],
  wecom: ['navigator.setTitle', 'runtime.openUrl', 'util.upload'],
  capacitor: ['util.upload'],
};

/** These take a new page for each entry, and have tests of their own. */
const needsNewPage = (host, api) =>
  (api === 'runtime.getAppVersion' && /^(dingtalk|we)/.test(host)) || (api === 'auth.getAuthCode' && /^we/.test(host));

/** The entries that a client may refuse, as none of its replies would give them. */
function mayRefuse(host, os, api, entry) {
  if (!FAILURES.includes(entry)) return false;
  // The stock containers send nothing when the user backs out, and never answer these.
  if (host === 'container') {
    const unanswered =
      os === 'ios'
        ? /^navigator|page\.(close|reload)|DebugDialog|Orientation|callPhone|sendMsg|vibrate|clipboard|openUrl/
        : /^navigator\.(set|hook)|page\.(replace|close|reload)|vibrate|openUrl/;
    return entry === 'cancelled' || unanswered.test(api);
  }
  if (api === 'auth.config') return entry !== 'denied';
  if (api === 'navigator.hookBackBtn') return host === 'wecom';
  return api === 'navigator.hookSysBack' || (api === 'ui.toast' && host === 'capacitor' && os === 'ios');
}

/** What the call gives for an entry. Backing out of an action sheet is an answer. */
function expected(host, api, entry) {
  if (entry === 'cancelled' && api === 'ui.actionSheet') return { which: -1 };
  // DingTalk reports no tap on its title, so the call only registers.
  return host === 'dingtalk' && api === 'navigator.setTitle' && entry.which === 0 ? undefined : entry;
}

/** Runs in the page. For each API: whether the platform serves it, and what each entry gave or why it was refused. */
async function attemptAll({ cases, tapsTitle }) {
  async function attempt({ api, params, isListener }, entry) {
    try {
      phone.answer(api, entry);
    } catch (error) {
      return { refused: error.message };
    }
    // A new instance, as a failed handshake or a taken button would outlast the attempt.
    start();
    if (api !== 'auth.config') await quick.config();
    const { promise: fired, resolve: success } = Promise.withResolvers();
    const canFire = isListener && (tapsTitle || api !== 'navigator.setTitle');
    const called = call(api, { ...params, success }).then((result) => (canFire ? (phone.fire(api), fired) : result));
    const gave = await outcome(called);
    phone.answer(api, undefined);
    return { gave };
  }
  const found = {};
  for (const one of cases) {
    found[one.api] = { isServed: start().canIUse(one.api), attempts: [] };
    for (const entry of one.entries) found[one.api].attempts.push({ entry, ...(await attempt(one, entry)) });
  }
  return found;
}

const withoutAdded = (gave, entry) =>
  typeof gave === 'object' && typeof entry === 'object'
    ? Object.fromEntries(Object.entries(gave).filter(([key]) => key in entry || !ADDED.includes(key)))
    : gave;

for (const [host, os] of CLIENTS) {
  describe(`results in simulated ${host} on ${os}`, () => {
    let found: [string, any][];
    let version;
    const isVersionInUserAgent = needsNewPage(host, 'runtime.getAppVersion') && `${host} ${os}` !== 'wechat desktop';
    before(async () => {
      const atStart = isVersionInUserAgent ? { 'runtime.getAppVersion': { version: '9.8.7' } } : {};
      const page = await openIn(host, { os, results: atStart });
      if (isVersionInUserAgent) version = await page.evaluate(() => quick.runtime.getAppVersion());
      // WeChat cannot open its share menu for the user.
      const results = { ...RESULTS, 'util.share': { opened: host !== 'wechat' } };
      const cases = CONTRACTS.filter(([api]) => !needsNewPage(host, api)).map(([api, { isLongCb }]) => ({
        api,
        params: { ...CASES[api][0], ...PARAMS[api] },
        isListener: isLongCb,
        entries: [results[api] ?? {}, ...FAILURES],
      }));
      found = Object.entries(await page.evaluate(attemptAll, { cases, tapsTitle: host !== 'dingtalk' }));
      expect([page.errors, page.elsewhere]).to.eql([[], []]);
    });
    const taken = () => found.filter(([, { attempts }]) => !/does not reach/.test(attempts[0].refused));

    it('are taken for just those APIs that the platform sends to the host', () => {
      const isInPage = (api) =>
        IN_PAGE[host]?.includes(api) && `${host} ${os} ${api}` !== 'wecom desktop runtime.openUrl';
      const sent = found.filter(([api, { isServed }]) => isServed && !isInPage(api));
      expect(sent).to.not.eql([]);
      expect(taken().map(([api]) => api)).to.eql(sent.map(([api]) => api));
    });

    ['the result', 'the cancel', 'the refusal', "the host's error"].forEach((what, index) => {
      it(`give ${what} that the test set, for each`, () => {
        const [actual, wanted] = [{}, {}];
        for (const [api, { attempts }] of taken()) {
          const { entry, gave, refused } = attempts[index];
          if (/has no reply that makes/.test(refused) && mayRefuse(host, os, api, entry)) continue;
          actual[api] = refused ?? withoutAdded(gave, entry);
          wanted[api] = expected(host, api, entry);
        }
        expect(actual).to.eql(wanted);
      });
    });

    if (isVersionInUserAgent)
      it('put the version into the user agent', () => expect(version).to.eql({ version: '9.8.7' }));
  });
}
