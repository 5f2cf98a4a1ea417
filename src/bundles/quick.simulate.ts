// Self-contained, and needs no quick.js: it runs before the app's own scripts, as a script tag or an init script.
import { simulateHost } from '../testing/hosts/simulate-host.js';

Object.assign(self, { simulateHost });
