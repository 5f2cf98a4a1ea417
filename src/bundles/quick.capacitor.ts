// dist/quick.capacitor.js: adds Capacitor's plugins to the global `quick`.
import { capacitor } from '../../platforms/capacitor/index.js';
import { addPlatform } from './shared.js';

addPlatform('capacitor', capacitor());
