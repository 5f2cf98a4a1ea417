import type { Params } from '../../core/index.js';
import { addedLater, command, named, query, withOneForm } from '../contract.js';
import { address } from '../kinds/addresses.js';
import { optional, required } from '../kinds/fields.js';
import { anyData, objectOrItsJson, queryData } from '../kinds/json.js';
import { flag, integer } from '../kinds/numbers.js';
import { text } from '../kinds/text.js';

/** `resultData` is what the opened page gave to `page.close`. Only a native container reports it. */
export interface PageResult {
  resultData?: unknown;
}

/** The opened page may close without a result. */
const opening = query<PageResult>({});

/** Parses JSON text, and merges an array of objects as the Android container does. */
function dataAsOneObject(params: Params): { data: Record<string, unknown> } {
  const { data } = params;
  const parsed: unknown = typeof data === 'string' ? JSON.parse(data) : data;
  return { ...params, data: Array.isArray(parsed) ? Object.assign({}, ...parsed) : parsed };
}

export const page = named({
  /**
   * Opens a page. In a container, it resolves when that page closes with a result.
   * @example await quick.page.open('./detail.html', { id: 7 });
   */
  open: opening(
    {
      /** `./a.html` starts from this page's folder, and a bare `a.html` from the first folder of its path. */
      pageUrl: required(address),
      /** It is added to the query of the address. */
      data: optional(queryData, {}),
      /** In a container, 1 opens the page with a navigation bar, and -1 opens it without one. */
      pageStyle: optional(integer(-1), 1),
      /** In a container, 1 is portrait, 0 is landscape, and -1 follows the system. */
      orientation: optional(integer(-1, 14), 1),
    },
    ['pageUrl', 'data'],
  ),
  /**
   * Opens a page in place of this one, so that Back does not return here.
   * @example await quick.page.replace('./done.html', { id: 7 });
   */
  replace: addedLater(
    command(
      {
        /** It is read as in `page.open`. */
        pageUrl: required(address),
        /** It is added to the query of the address. */
        data: optional(queryData, {}),
      },
      ['pageUrl', 'data'],
    ),
  ),
  /**
   * Opens a native screen of the app.
   * @example await quick.page.openLocal('com.example.SettingsActivity', { tab: 'privacy' });
   */
  openLocal: withOneForm(
    dataAsOneObject,
    opening(
      {
        /** The full name of an activity's class on Android, or the name of a view controller's class on iOS. */
        className: required(text),
        /** Goes back to that screen if it is already open. */
        isOpenExist: optional(flag, 0),
        /** Values for the screen: an object, an array of objects, or the JSON text of either. */
        data: optional(objectOrItsJson, {}),
      },
      ['className', 'data'],
    ),
  ),
  /**
   * Closes this page.
   * @example await quick.page.close({ resultData: { saved: true } });
   */
  close: command(
    {
      /** In a container, the `page.open` call that opened this page resolves with it. It travels as JSON. */
      resultData: optional(anyData),
      /** How many pages to close. It is 1 if left out. */
      popPageNumber: optional(integer(1)),
    },
    ['resultData'],
  ),
  /**
   * Loads this page again.
   * @example await quick.page.reload();
   */
  reload: command(),
});
