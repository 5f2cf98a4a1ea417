// dist/quick.h5.js: adds the browser platform to the global `quick`.
import { browser } from '../../platforms/h5/platform.js';
import { addPlatform } from './shared.js';

addPlatform('h5', browser());
