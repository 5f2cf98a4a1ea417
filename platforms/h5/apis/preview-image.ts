import { absolute, insist } from '../errors.js';
import type { Module } from '../rows.js';
import { askWithViews } from '../ui/views.js';
import { noDialog } from '../ui/modal.js';
import type { Stage } from '../ui/overlays.js';

/** Resolves without waiting for the user, as the hosts' viewers do, and stays until the user closes it. */
export const previewImage = (stage: Stage): Module<'util'>['previewImage'] => ({
  whyUnavailable: noDialog,
  runCode({ urls, current }) {
    const sources = urls.map((url) => absolute(url, 'each of urls', this.call));
    const first = urls.includes(current as string) ? urls.indexOf(current as string) : Number(current);
    insist(urls[first], `current must be one of urls or its index, received ${JSON.stringify(current)}`, this.call);

    return new Promise<void>((resolve, reject) => {
      askWithViews(stage, this.call, (views, { cancel }) => {
        resolve();
        return views.viewer(stage.labels, sources, first, cancel);
      }).catch(reject);
    });
  },
});
