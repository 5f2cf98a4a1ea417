// The dialogs that few pages open, and that an app therefore loads only when they are used.
import type { Call } from '../../../src/core/index.js';
import { loadFile } from '../../shared/load-file.js';
import type { View } from './modal.js';
import type { Dialog, Overlays } from './overlays.js';
import type * as pickers from './pickers/pickers.js';
import type * as scanner from './scanner/scanner.js';
import type * as viewer from './viewer/viewer.js';

interface Modules {
  pickers: typeof pickers;
  scanner: typeof scanner;
  viewer: typeof viewer;
}

/** Each module or, until it has loaded, the function that imports it. */
export type Views = { [Name in keyof Modules]: Modules[Name] | (() => Promise<Modules[Name]>) };

/**
 * `overlays.ask` for a view of the module `name`. Once that has loaded, the view opens within the call. Until then,
 * the call keeps its place in the queue, and can be aborted.
 */
export function askWithView<Name extends keyof Modules, Result>(
  name: Name,
  { overlays, views }: { overlays: Overlays; views: Views },
  call: Call,
  build: (module: Modules[Name], dialog: Dialog<Result>) => View,
): Promise<Result> {
  return overlays.ask(call, (dialog) => {
    const moduleOrLoad = views[name] as Modules[Name] | (() => Promise<Modules[Name]>);
    if (typeof moduleOrLoad !== 'function') return build(moduleOrLoad, dialog);
    return loadFile(moduleOrLoad, 'this dialog', call).then((module) => {
      views[name] = module as Views[Name];
      return build(module, dialog);
    });
  });
}
