import { Subject } from 'rxjs';
import { ownApp } from './app/host.js';
import { capacitor } from './capacitor/host.js';
import {
  checkArguments,
  checkDelay,
  checkEntry,
  checkFiring,
  checkHandlerNames,
  checkServed,
  didYouMean,
  listenerApis,
  refuse,
} from './checks.js';
import { container } from './container/host.js';
import { dingtalk } from './dingtalk/host.js';
import type { Fields } from './fields.js';
import { Globals } from './globals.js';
import { warnOfCallsHandedToH5 } from './handed-to-h5.js';
import type { Host, NativeSide } from './native-side.js';
import { Photos } from './photos.js';
import { Responder } from './responder.js';
import { Screen } from './screen/index.js';
import type { HostMessage, HostName, HostOptions, SimulatedHost } from './types.js';
import { testDomMark } from './user-agents.js';
import { wechat, wecom } from './wechat/host.js';

const HOSTS: Record<HostName, Host> = { dingtalk, wechat, wecom, capacitor, container, app: ownApp };

/** On the window while a simulation runs, so that another copy of this code, such as quick.simulate.js, sees it too. */
const RUNNING = /* @__PURE__ */ Symbol.for('quick-dispatch.simulated-host');

/** An init script runs in every frame, and a host has one bar, above them all. */
function isInSimulatedPage({ parent, window }: Window): boolean {
  try {
    return parent !== window && RUNNING in parent;
  } catch {
    // A parent of another origin cannot be asked. It may be a test runner's own page.
    return false;
  }
}

/**
 * Makes this page, or this test, run as if inside a host. The real platform and the vendor's real SDK run, and only
 * the native side is simulated. Call it before the app's `createQuick`.
 *
 * @example
 * const phone = simulateHost('dingtalk', { os: 'ios', results: { 'util.scan': { resultData: 'A-7' } } });
 * const quick = createQuick({ platforms: [dingtalk({ sign }), h5()] });
 * await quick.util.scan(); // { resultData: 'A-7' }
 * phone.restore();
 */
export function simulateHost<Name extends HostName>(name: Name, options: HostOptions<Name> = {}): SimulatedHost {
  const host = checkArguments(HOSTS, name, options);
  const { os = 'android', bridge, results = {}, handlers = {}, delay = 0, userAgent } = options;
  const where = `${name} on ${os}`;
  const globals = new Globals();
  const running: unknown = Reflect.get(globals.page, RUNNING);
  if (running) refuse(`${running} is still simulated. Call its restore() first`);

  const marks = [testDomMark(globals.page), userAgent];
  const messages = new Subject<HostMessage>();
  const screen = new Screen(`Simulated ${host.label}`, !isInSimulatedPage(globals.page));
  const responder = new Responder(handlers, screen);
  responder.delay = delay;
  let isRestored = false;
  let native: NativeSide;

  function restore(): void {
    if (isRestored) return;
    isRestored = true;
    responder.stop();
    screen.remove();
    globals.restore();
    messages.complete();
  }

  function setResult(api: string, given: unknown, isAtStart = false): void {
    const outcome = checkEntry(responder, where, api, given);
    const { intoUserAgent, onEntry } = responder.rowOf(api)!;
    if (intoUserAgent && !isAtStart) refuse(`the page has read ${api} from the user agent already. Set it in results`);
    if (intoUserAgent && outcome)
      globals.setDevice({ userAgent: intoUserAgent(outcome as Fields, navigator.userAgent) });
    onEntry?.(outcome);
    if (outcome) responder.results.set(api, outcome);
    else responder.results.delete(api);
  }

  function fireListener(api: string, given: unknown): boolean {
    const row = checkServed(responder, where, api);
    const entry = responder.results.get(api);
    const value = checkFiring(api, given ?? (typeof entry === 'object' ? entry : {}));
    return row.fire?.(value) ?? screen.bar.tap(api, value);
  }

  function checkRunning(): void {
    if (isRestored) refuse(`${where} has been restored. Call simulateHost again`);
  }

  try {
    globals.replace(globals.page, RUNNING, where);
    native = host.start({
      os,
      bridge,
      handlers,
      globals,
      screen,
      photos: new Photos(globals),
      delay: () => responder.delay,
      log: (message) => messages.next(message),
      respond: (method, sent, stock) => responder.respond(method, sent, stock),
      answerNext: (api, result) => void responder.nextResults.set(api, result as Fields),
    });
    responder.serve(native);
    checkHandlerNames(responder, where, Object.keys(handlers));
    globals.setDevice({ userAgent: [navigator.userAgent, ...marks].filter(Boolean).join(' ') });
    for (const [api, outcome] of Object.entries(results)) setResult(api, outcome, true);
    screen.show();
    warnOfCallsHandedToH5(responder, globals);
  } catch (error) {
    restore();
    throw error;
  }

  return {
    messages$: messages.asObservable(),
    get delay() {
      return responder.delay;
    },
    set delay(ms) {
      checkDelay(ms);
      responder.delay = ms;
    },
    answer(api, result) {
      checkRunning();
      setResult(api, result);
    },
    fire(api, value) {
      checkRunning();
      const listeners = listenerApis();
      if (listeners.includes(api)) {
        if (fireListener(api, value)) return;
        refuse(`${api} cannot fire: the page is not listening, or has no button for that value of "which"`);
      }
      if (native.fire(api, value)) return;
      const choices = listeners.filter((one) => responder.rowOf(one));
      refuse(
        `the page is not listening to a native event "${String(api)}".${didYouMean(String(api), listeners)} ` +
          `The catalogue's listeners in ${where} are: ${choices.join(', ') || 'none'}`,
      );
    },
    restore,
  };
}
