// A platform hands a call to h5 if its host cannot keep a parameter, such as a picker's `min`. That call never reaches
// the simulated host, so a test that has set its result would wait for ever, and could not tell why.
import type { Globals } from './globals.js';
import type { Responder } from './responder.js';
import { isRealPage } from './screen/dom.js';

const CHOOSERS = ['util.selectImage', 'util.cameraImage'];

/** h5 draws each of its views in the shadow root of a `<quick-ui>`. */
const isDialogOfH5 = (node: Node): boolean =>
  node.nodeName === 'QUICK-UI' && !!(node as Element).shadowRoot?.querySelector('dialog');

const isPhotoInput = (target: unknown): boolean =>
  target instanceof HTMLInputElement && target.type === 'file' && target.accept.includes('image/');

/** Warns, once for each set of entries, if the page waits for the user where one of them may be meant to answer. */
export function warnOfCallsHandedToH5(responder: Responder, globals: Globals): void {
  // Under jsdom h5 shows neither, and the call rejects with the reason.
  if (typeof HTMLDialogElement !== 'function') return;
  const said = new Set<string>();

  function warn(what: string, mayBeFor: (api: string) => boolean): void {
    const entries = [...responder.results.keys()].filter(mayBeFor).join(', ');
    if (!entries || said.has(entries) || !isRealPage()) return;
    said.add(entries);
    console.warn(
      `simulateHost: ${what} is open, and results (${entries}) cannot answer it. A call with a parameter that ` +
        'the host cannot keep, such as min or maxSide, goes to h5. Answer it in the page, or use stubApi.',
    );
  }

  const observer = new MutationObserver((changes) => {
    const added = changes.flatMap(({ addedNodes }) => Array.from(addedNodes));
    if (added.some(isDialogOfH5))
      warn("h5's dialog", (api) => api !== 'auth.getAuthCode' && !!responder.rowOf(api)?.ask);
  });
  function onClick({ target }: Event): void {
    if (isPhotoInput(target)) warn("the browser's file chooser", (api) => CHOOSERS.includes(api));
  }

  observer.observe(document, { childList: true, subtree: true });
  globals.page.addEventListener('click', onClick, true);
  globals.onRestore(() => {
    observer.disconnect();
    globals.page.removeEventListener('click', onClick, true);
  });
}
