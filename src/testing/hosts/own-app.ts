// A team's own app, for `simulateHost`. Only the team knows its handlers and their replies, so it has no rows.
import { simulateApp } from './app/index.js';
import type { Host } from './native-side.js';
import { WEB_VIEWS } from './user-agents.js';
import { asHostMessage } from './vendor-replies.js';

export const ownApp: Host = {
  label: 'app',
  systems: ['android', 'ios'],
  start({ os: system, bridge, handlers, globals, delay, log }) {
    const os = system as 'android' | 'ios';
    globals.ensureLocation();
    globals.setDevice({ userAgent: WEB_VIEWS[os] });
    const app = simulateApp({
      bridge,
      os,
      // Not through `respond`, which answers later: a synchronous bridge needs the reply at once.
      handlers,
      sample: false,
      onMessage: (message) => log(asHostMessage(message)),
    });
    globals.onRestore(app.restore);
    Object.defineProperty(app, 'delay', { get: delay });
    return { rows: {}, effects: {}, fire: (name, value) => app.emit(name, value) || app.fire(name, value) };
  },
};
