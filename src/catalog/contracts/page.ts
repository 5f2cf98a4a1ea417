import type { Params } from '../../core/index.js';
import { addedLater, command, named, query, withOneForm, type Done } from '../contract.js';
import type { Facts } from '../facts.js';
import { address } from '../kinds/addresses.js';
import { optional, required } from '../kinds/fields.js';
import { anyData, lossIn, objectOrItsJson, queryData } from '../kinds/json.js';
import { flag, integer } from '../kinds/numbers.js';
import { text } from '../kinds/text.js';

/** `resultData` is what the opened page gave to `page.close`. Only a native container reports it. */
export interface PageResult {
  resultData?: unknown;
}

const SENDS_DATA: Facts = { warningFor: ({ data }) => lossIn('data', data) };

/** It has no `answerNeeds`, as the opened page may close without a result. */
const opening = query<PageResult>(SENDS_DATA);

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
      /** The address. `./a.html` starts from this page's folder, and a bare `a.html` from the first folder of its path. */
      pageUrl: required(address),
      /** Values to add to the query of the address. */
      data: optional(queryData, {}),
      /** In a container, 1 for a navigation bar and -1 for none. */
      pageStyle: optional(integer(-1), 1),
      /** In a container, as in `device.setOrientation`. */
      orientation: optional(integer(-1, 14), 1),
    },
    ['pageUrl', 'data'],
  ),
  /**
   * Opens a page in place of this one, so that Back does not return here.
   * @example await quick.page.replace('./done.html', { id: 7 });
   */
  replace: addedLater(
    query<Done>(SENDS_DATA)(
      {
        /** The address, as in `page.open`. */
        pageUrl: required(address),
        /** Values to add to the query of the address. */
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
        /** The screen's class. That is an activity's full name on Android, and a view controller's name on iOS. */
        className: required(text),
        /** Whether to go back to that screen if it is open. */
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
      /** In a container, the result for the opener. It travels as JSON, and the opener's `page.open` resolves with it. */
      resultData: optional(anyData),
      /** How many pages to close, by default 1. */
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
