// dist/quick.h5.js: adds the browser platform to the global `quick`.
import { browserPlatform } from '../../platforms/h5/platform.js';
import * as pickers from '../../platforms/h5/ui/pickers/pickers.js';
import * as scanner from '../../platforms/h5/ui/scanner/scanner.js';
import * as viewer from '../../platforms/h5/ui/viewer/viewer.js';
import { addPlatform } from './shared.js';

// This is one file, so the views are at hand, and each opens within its call.
addPlatform('h5', browserPlatform({ views: { pickers, scanner, viewer } }));
