import { withQuery, type Implementations } from '../../../src/catalog/index.js';
import { extraEntries, fromOwnEntry, guardBack, noRoomForHook, noteSteps } from '../history/back-hook.js';
import { absolute } from '../errors.js';

/** `page` and `navigator`. A call that leaves the page resolves as soon as the browser has been told. */
export function navigation(): Implementations {
  if (typeof history === 'object') noteSteps();
  return {
    page: {
      open({ pageUrl, data }) {
        location.assign(withQuery(absolute(pageUrl, 'pageUrl', this.call), data));
      },
      replace({ pageUrl, data }) {
        const url = withQuery(absolute(pageUrl, 'pageUrl', this.call), data);
        fromOwnEntry(() => location.replace(url));
      },
      close({ popPageNumber = 1 }) {
        const steps = Math.min(popPageNumber, history.length - 1 - extraEntries());
        if (steps > 0) fromOwnEntry(() => history.go(-steps));
        else self.close();
      },
      reload: () => location.reload(),
    },

    navigator: {
      setTitle({ title }) {
        document.title = title;
        // A browser's title cannot be tapped.
        this.end();
      },
      hookSysBack: {
        whyUnavailable: noRoomForHook,
        runCode() {
          guardBack(this);
        },
      },
    },
  };
}
