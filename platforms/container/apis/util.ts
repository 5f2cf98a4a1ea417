import type { RunContext } from '../../../src/core/index.js';
import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { SHARED_SLOTS } from '../slots.js';
import { asIs, type ContainerRows } from './rows.js';

/**
 * The browser's version clicks a file input that has `capture`. The Android container ignores that, and would open the
 * album. It opens the camera if the first type that the input accepts is its own `camera/*`.
 */
function takePhotoByFileInput(context: RunContext): Promise<unknown> {
  function askForCamera(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.type === 'file') input.accept = `camera/*,${input.accept}`;
  }
  const stopListening = on(realWindow(), 'click', askForCamera, { capture: true });
  const taken = context.fallback();
  stopListening();
  return taken;
}

// The native choosers give paths that a page cannot read, so it could neither scale nor upload those photos.
export const util: ContainerRows<'util'> = {
  scan: { onlyOn: 'android', slot: 'util.scan', run: asIs },
  selectImage: {
    onlyOn: 'android',
    slot: SHARED_SLOTS.photo,
    cannotKeep: ['maxSide'],
    // With no list of paths, `resultData` is ''.
    run: (params, { send }) =>
      send(params, { toResult: (result) => ({ ...result, resultData: (result.resultData || []) as string[] }) }),
  },
  selectFile: {
    onlyOn: 'android',
    slot: SHARED_SLOTS.screen,
    run: (params, { send }) =>
      send(params, {
        toResult(result) {
          const path = result.resultData as string;
          return { ...result, resultData: path, paths: [path] };
        },
      }),
  },
  cameraImage: {
    onlyOn: 'android',
    slot: SHARED_SLOTS.photo,
    // Its `width` is for the shorter side, so it cannot stand for `maxSide`.
    cannotKeep: ['maxSide'],
    handOver: takePhotoByFileInput,
    run: asIs,
  },
  openFile: { onlyOn: 'android', run: asIs },
};
