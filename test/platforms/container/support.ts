import sinon from 'sinon';
import { container } from '../../../platforms/container/index.js';
import { simulateContainer } from '../../../src/testing/hosts/container/index.js';
import { flush, setUp } from '../../support/helpers.js';

export const SYSTEMS = ['android', 'ios'] as const;

const cleanUps = [];

/** For `afterEach`. */
export function leaveContainer() {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  delete globalThis.JSBridge;
}

/** A simulated container that lasts until `leaveContainer`. `sent` holds the requests that it got. */
export function simulate(os, options = {}) {
  const native = simulateContainer({ os, ...options });
  const sent = [];
  native.messages$.subscribe((message) => message.from === 'page' && sent.push(message));
  cleanUps.push(native.restore);
  return { native, sent };
}

export function instance(options = {}, platforms = [container()]) {
  const made = setUp({ platforms, ...options });
  cleanUps.push(made.quick.dispose);
  return made;
}

/** An instance in a simulated container, before `config`. */
export function enter(os, options = {}) {
  return { ...simulate(os, options), ...instance() };
}

/** The same after `config`, with its traffic forgotten. */
export async function configured(os, handlers = {}) {
  const made = enter(os, { handlers });
  await made.quick.config();
  await flush();
  made.sent.length = made.events.length = 0;
  return made;
}

export const idOf = ({ text }) => /:(\d+)\//.exec(text)[1];

/** Hands the page a message by hand. */
export const deliver = (message) => globalThis.JSBridge._handleMessageFromNative(message);

export const answer = (request, result) =>
  deliver({ responseId: idOf(request), responseData: { code: 1, msg: '', result } });

/** How a promise stands once all that can settle has. */
export async function stateOf(promise) {
  const outcome = promise.then(
    () => 'resolved',
    () => 'rejected',
  );
  return Promise.race([outcome, flush().then(() => 'pending')]);
}

/** Gives this process a window that can be touched, and a clock. `touch(ms)` is a touch that much later. */
export function touchScreen(window: object = globalThis) {
  const target = new EventTarget();
  const clock = sinon.useFakeTimers({ now: Date.now(), toFake: ['Date'] });
  for (const name of ['addEventListener', 'removeEventListener']) {
    window[name] = (type, listener) => target[name](type, listener);
    cleanUps.push(() => delete window[name]);
  }
  return (ms) => {
    clock.tick(ms);
    target.dispatchEvent(new Event('pointerdown'));
  };
}

/** A handler for a container that sends no reply. */
export const never = () => null;
