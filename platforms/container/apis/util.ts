import { SHARED_SLOTS } from '../slots.js';
import { asIs, type ContainerRows } from './rows.js';

export const util: ContainerRows<'util'> = {
  scan: { onlyOn: 'android', slot: 'util.scan', run: asIs },
  selectImage: {
    onlyOn: 'android',
    slot: SHARED_SLOTS.photo,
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
  cameraImage: { onlyOn: 'android', slot: SHARED_SLOTS.photo, run: asIs },
  openFile: { onlyOn: 'android', run: asIs },
};
