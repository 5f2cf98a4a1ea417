import { createQuick } from 'quick-dispatch';
import { h5 } from 'quick-dispatch/platforms/h5';

export const quick = createQuick({ platforms: [h5()] });
