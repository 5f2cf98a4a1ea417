// The simulated hosts, behind one face. A real app has none of this: its host is there already.
import nativeBridge from '@capacitor/android/capacitor/src/main/assets/native-bridge.js' with { type: 'text' };
import { simulateContainer } from 'quick-dispatch/testing';
import { simulateApp } from '../../src/testing/hosts/app/index.js';
import { simulateCapacitor } from '../../src/testing/hosts/capacitor/index.js';
import { simulateDingTalk } from '../../src/testing/hosts/dingtalk/index.js';
import { simulateWeChat } from '../../src/testing/hosts/wechat/index.js';

function container(os, { log, nextReply }) {
  let lastApi;
  const native = simulateContainer({
    os,
    intercept(text, deliver) {
      const { delay, fails } = nextReply();
      const failure = { ...JSON.parse(text), responseData: { code: 0, msg: 'simulated failure' } };
      setTimeout(deliver, delay, fails ? JSON.stringify(failure) : text);
    },
  });
  native.messages$.subscribe(({ from, text, api }) => {
    if (from === 'page') lastApi = api;
    log(from === 'page', text);
  });
  return { tap: () => native.fire(lastApi) };
}

function vendor(simulate, { log, nextReply }) {
  let lastMethod;
  const host = simulate({
    onMessage({ direction, method, data }) {
      log(direction === 'call', `${method} ${JSON.stringify(data)}`);
      if (direction !== 'call') return;
      const { delay, fails } = nextReply();
      lastMethod = method;
      host.delay = delay;
      if (fails) host.fail('*');
      else host.restore('*');
    },
  });
  return { sign: host.sign, tap: (api) => (api.endsWith('SysBack') ? host.back() : host.tap(lastMethod, { id: '0' })) };
}

/** Capacitor's native side and a team's own app have the same switches. */
function nativeApp(simulate, { log, nextReply }) {
  const host = simulate(({ direction, method, data }) => {
    log(direction === 'call', `${method} ${JSON.stringify(data) ?? ''}`);
    if (direction !== 'call') return;
    const { delay, fails } = nextReply();
    Object.assign(host, { delay, failing: fails });
  });
  return { tap: host.tap ?? host.back };
}

const SIMULATIONS = {
  android: (hooks) => container('android', hooks),
  ios: (hooks) => container('ios', hooks),
  dingtalk: (hooks) => vendor(simulateDingTalk, hooks),
  wechat: (hooks) => vendor(simulateWeChat, hooks),
  capacitor: (hooks) =>
    nativeApp((onMessage) => simulateCapacitor({ script: nativeBridge, serverUrl: location.origin, onMessage }), hooks),
  app: (hooks) => nativeApp((onMessage) => simulateApp({ onMessage }), hooks),
};

/**
 * Makes this page look like one inside the named host, and tells `log(isSent, text)` of each wire message.
 * Returns `{ sign, tap(api), setMood(mood) }`, or nothing for the browser.
 */
export function simulate(name, log) {
  let [mood, replies] = ['well', 0];
  const nextReply = () => ({
    delay: mood === 'slow' ? 3000 : 0,
    fails: mood === 'failing' || (mood === 'flaky' && ++replies % 3 > 0),
  });
  const setMood = (next) => ([mood, replies] = [next, 0]);
  return SIMULATIONS[name] && { ...SIMULATIONS[name]({ log, nextReply }), setMood };
}
