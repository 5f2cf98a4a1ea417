// The dialogs that few pages open. An app's bundler makes a file of them, which ../load-views.ts fetches.
// Of the code outside this folder they run only dom.ts and parts.ts, so that little else is split off with them.
export { pickers } from '../ui/pickers/pickers.js';
export { scanner } from '../ui/scanner/scanner.js';
export { viewer } from '../ui/viewer/viewer.js';
