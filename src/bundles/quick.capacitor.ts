// dist/quick.capacitor.js: adds Capacitor's plugins to the global `quick`. Its tag may have a `data-hostname`.
import { capacitor } from '../../platforms/capacitor/index.js';
import { addPlatform } from './shared.js';

const tag = typeof document === 'object' ? document.currentScript : null;

addPlatform('capacitor', capacitor({ hostname: tag?.dataset.hostname || undefined }));
