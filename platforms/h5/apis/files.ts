// The APIs that get files from the user, and post them. The object URLs are the caller's to revoke.
import { QuickError, type Call } from '../../../src/core/index.js';
import { chosenFile, pathOf } from '../../shared/chosen-files.js';
import { scaleDown } from '../../shared/photos.js';
import { postFile } from '../../shared/upload.js';
import { lacks, needsTap } from '../errors.js';
import { isTestDom, type BrowserRows } from '../rows.js';
import { listen, pageRoot } from '../ui/document.js';
import { element } from '../ui/dom.js';
import type { Overlays } from '../ui/overlays.js';

interface Chooser {
  /** The most files that the user may choose. */
  count: number;
  accept?: string;
  capture?: string;
}

/** A test runner's DOM takes the click and never answers. */
const whyNoChooser = (): string | undefined => lacks('file chooser', !isTestDom());

function openChooser({ count, accept, capture }: Chooser, call: Call): Promise<File[]> {
  return new Promise((resolve, reject) => {
    // Without a tap the chooser would not open, and no event would say so.
    if (navigator.userActivation?.isActive === false) throw needsTap('open its file chooser', call);
    const input = element('input', 'display:none', { type: 'file', accept, capture });
    input.multiple = count > 1;
    const finish = (): void => {
      for (const remove of removers) remove();
      input.remove();
      if (input.files!.length) resolve([...input.files!]);
      else reject(new QuickError('cancelled', 'the user chose no file', call));
    };
    const removers = [
      listen(input, 'change', finish),
      listen(input, 'cancel', finish),
      listen(call.signal, 'abort', finish),
    ];
    // There is no test for the `cancel` event, but every engine had it before it had popovers. Without that event,
    // the user's next touch or key in the page shows that the chooser has closed.
    const hasCancelEvent = 'showPopover' in input;
    if (!hasCancelEvent) removers.push(listen(self, 'pointerdown', finish), listen(self, 'keydown', finish));
    input.onclick = (event) => event.stopPropagation();
    // iOS may garbage-collect an input that is not in the page while its chooser is open.
    pageRoot().append(input);
    input.click();
  });
}

/** A browser's chooser cannot be given a limit, so the files beyond it are dropped, and the user is told. */
async function chooseFiles(chooser: Chooser, overlays: Overlays, call: Call): Promise<File[]> {
  const chosen = await openChooser(chooser, call);
  if (chosen.length > chooser.count) overlays.showToast(overlays.labels.kept(chooser.count));
  return chosen.slice(0, chooser.count);
}

export const files: BrowserRows<'util'> = {
  selectFile: {
    whyUnavailable: whyNoChooser,
    async run({ count }, { overlays }, { call }) {
      const files = await chooseFiles({ count }, overlays, call);
      const paths = files.map(pathOf);
      return { resultData: paths[0]!, paths, files };
    },
  },

  selectImage: {
    whyUnavailable: whyNoChooser,
    async run(params, { overlays }, { call }) {
      const chosen = await chooseFiles({ count: params.photoCount, accept: 'image/*' }, overlays, call);
      const files = await scaleDown(chosen, params, call);
      const paths = files.map(pathOf);
      return { resultData: paths, previews: [...paths], files };
    },
  },

  cameraImage: {
    whyUnavailable: whyNoChooser,
    async run(params, { overlays }, { call }) {
      const taken = await chooseFiles({ count: 1, accept: 'image/*', capture: 'environment' }, overlays, call);
      const files = await scaleDown(taken, params, call);
      const paths = files.map(pathOf);
      return { resultData: paths[0]!, previews: paths, files };
    },
  },

  upload: {
    run(params, _host, { call }) {
      const file = typeof params.file === 'string' ? chosenFile(params.file) : params.file;
      if (file) return postFile({ ...params, file }, call);
      const reason =
        'the page cannot read this file; pass a Blob, or a file that the user chose here, ' +
        'such as a photo from util.selectImage with maxSide';
      throw new QuickError('unsupported', reason, call);
    },
  },
};
