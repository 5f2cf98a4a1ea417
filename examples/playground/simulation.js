// The simulated hosts, and the mood that the desk can put them in. A real app has none of this.
import { simulateHost } from 'quick-dispatch/testing';

const SIMULATIONS = {
  android: ['container', { os: 'android' }],
  ios: ['container', { os: 'ios' }],
  dingtalk: ['dingtalk'],
  wechat: ['wechat'],
  capacitor: ['capacitor'],
  app: ['app', { bridge: 'flutter' }],
};

/** By mood, how many tries fail in a row. */
const FAILURES = { flaky: 2, failing: Infinity };

/**
 * Makes this page look like one inside the named host, and tells `log(isSent, text)` of each wire message.
 * Returns `{ fire(api), setMood(mood) }`, or nothing for the browser. A mood that fails gives the stage that does so.
 */
export function simulate(name, log) {
  if (!SIMULATIONS[name]) return undefined;
  const phone = simulateHost(...SIMULATIONS[name]);
  phone.messages$.subscribe(({ from, method, data, text }) => {
    log(from === 'page', text ?? `${method} ${JSON.stringify(data) ?? ''}`);
  });

  /** A stage that makes the host fail `failures` tries of a call, and answer the next. */
  function failing(failures) {
    let tries = 0;
    return function failingHost({ api }, next) {
      if (tries++ % (failures + 1) === failures) return next();
      try {
        phone.answer(api, 'host');
      } catch {
        // The page does this API itself, or the host never answers it, so it cannot fail there.
        return next();
      }
      return next().finally(() => phone.answer(api, undefined));
    };
  }

  function setMood(mood) {
    phone.delay = mood === 'slow' ? 3000 : 0;
    return FAILURES[mood] && failing(FAILURES[mood]);
  }

  return { fire: phone.fire, setMood };
}
