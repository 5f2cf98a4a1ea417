import { withQuery } from '../../../src/catalog/index.js';
import { absoluteUrl } from '../errors.js';
import { addedEntries, fromOwnEntry, hookBack, whyCannotHook } from '../history/back-hook.js';
import type { BrowserRows } from '../rows.js';

/** A call that leaves the page resolves as soon as the browser has been told. */
export const page: BrowserRows<'page'> = {
  open: {
    run({ pageUrl, data }, _host, { call }) {
      location.assign(withQuery(absoluteUrl(pageUrl, 'pageUrl', call), data));
    },
  },

  replace: {
    run({ pageUrl, data }, _host, { call }) {
      const url = withQuery(absoluteUrl(pageUrl, 'pageUrl', call), data);
      fromOwnEntry(() => location.replace(url));
    },
  },

  close: {
    run({ popPageNumber = 1 }) {
      const otherEntries = history.length - 1 - addedEntries();
      const steps = Math.min(popPageNumber, otherEntries);
      if (steps > 0) fromOwnEntry(() => history.go(-steps));
      else self.close();
    },
  },

  reload: { run: () => location.reload() },
};

export const navigatorRows: BrowserRows<'navigator'> = {
  setTitle: {
    run({ title }, _host, context) {
      document.title = title;
      // The call also listens for taps on the title, and a browser's title cannot be tapped.
      context.end();
    },
  },

  hookSysBack: {
    whyUnavailable: whyCannotHook,
    run: (_params, _host, context) => hookBack(context),
  },
};
