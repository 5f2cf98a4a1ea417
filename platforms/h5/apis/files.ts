import { QuickError, type Call } from '../../../src/core/index.js';
import { chosenFile, pathOf } from '../../shared/chosen-files.js';
import { postFile } from '../../shared/upload.js';
import { listen, pageRoot } from '../ui/document.js';
import { element } from '../ui/dom.js';
import { lacks, needsTap } from '../errors.js';
import { isTestDom, type Module } from '../rows.js';
import { showToast } from './notices.js';
import type { Stage } from '../ui/overlays.js';

/** A test runner's DOM takes the click and never answers. */
const noChooser = (): string | undefined => lacks('file chooser', !isTestDom());

/** Opens the browser's file chooser. */
function choose(call: Call, multiple: boolean, attributes: object): Promise<File[]> {
  return new Promise((resolve, reject) => {
    // Without a tap the chooser would not open, and no event would say so.
    if (navigator.userActivation?.isActive === false) throw needsTap('open its file chooser', call);
    const input = element('input', 'display:none', { type: 'file', ...attributes });
    input.multiple = multiple;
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
    // The `cancel` event cannot be detected, but came before popovers in every engine. Without it, a
    // user who is back at the page shows that the chooser has closed.
    if (!input.showPopover) removers.push(listen(self, 'pointerdown', finish), listen(self, 'keydown', finish));
    input.onclick = (event) => event.stopPropagation();
    // iOS may collect an input that is not in the page while its chooser is open.
    pageRoot().append(input);
    input.click();
  });
}

/** The APIs that get files from the user, and post them. The object URLs are the caller's to revoke. */
export function files(stage: Stage): Module<'util'> {
  async function select(call: Call, count: number, attributes = {}): Promise<{ files: File[]; paths: string[] }> {
    const all = await choose(call, count > 1, attributes);
    // A browser's chooser cannot be given a limit.
    if (all.length > count) showToast(stage, stage.labels.kept(count));
    const files = all.slice(0, count);
    return { files, paths: files.map(pathOf) };
  }

  return {
    selectFile: {
      whyUnavailable: noChooser,
      async runCode({ count }) {
        const { files, paths } = await select(this.call, count);
        return { resultData: paths[0]!, paths, files };
      },
    },
    selectImage: {
      whyUnavailable: noChooser,
      async runCode({ photoCount }) {
        const { files, paths } = await select(this.call, photoCount, { accept: 'image/*' });
        return { resultData: paths, previews: [...paths], files };
      },
    },
    cameraImage: {
      whyUnavailable: noChooser,
      async runCode() {
        const { files, paths } = await select(this.call, 1, { accept: 'image/*', capture: 'environment' });
        return { resultData: paths[0]!, previews: paths, files };
      },
    },
    upload(params) {
      const file = typeof params.file === 'string' ? chosenFile(params.file) : params.file;
      if (file) return postFile({ ...params, file }, this.call);
      const reason = 'the page cannot read this file; pass a Blob, or a file that the user chose here';
      throw new QuickError('unsupported', reason, this.call);
    },
  };
}
