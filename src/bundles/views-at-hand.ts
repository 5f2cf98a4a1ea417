// Takes the place of platforms/h5/load-views.ts in quick.h5.js, which is one file and holds all its views.
import type { askWithViews as askOnceLoaded } from '../../platforms/h5/load-views.js';
import { pickers, scanner, viewer } from '../../platforms/h5/views/index.js';

export const askWithViews: typeof askOnceLoaded = (stage, call, build) =>
  stage.ask(call, (outcome) => build({ pickers, scanner, viewer }, outcome));
