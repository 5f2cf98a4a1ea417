import { withQuery, type Implementations } from '../../src/catalog/index.js';
import { backHook, canHookBack, extraEntries } from './back.js';
import { absolute } from './errors.js';

/** `page` and `navigator`. A call that leaves the page resolves as soon as the browser has been told. */
export function navigation(lifetime: AbortSignal): Implementations {
  const hookBack = backHook(lifetime);
  return {
    page: {
      open({ pageUrl, data }) {
        location.assign(withQuery(absolute(pageUrl, 'pageUrl', this.call), data));
        return {};
      },
      replace({ pageUrl, data }) {
        location.replace(withQuery(absolute(pageUrl, 'pageUrl', this.call), data));
      },
      close({ popPageNumber = 1 }) {
        const extra = extraEntries();
        const steps = Math.min(popPageNumber, history.length - 1 - extra);
        if (steps > 0) history.go(-steps - extra);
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
        available: canHookBack,
        runCode() {
          hookBack(this);
        },
      },
    },
  };
}
