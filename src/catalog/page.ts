import { address } from './addresses.js';
import { command, named, query } from './contract.js';
import { optional, required, type Kind } from './fields.js';
import { described, flag, integer, text, unknown } from './kinds.js';
import { readRecord, readTextOrJson, refuse, unref } from './readers.js';

/** `resultData` is what the opened page gave to `page.close`. Only a native container reports it. */
export interface PageResult {
  resultData?: unknown;
}

const queryData: Kind<object, Record<string, unknown>> = {
  read(value) {
    readTextOrJson(value);
    return readRecord(value);
  },
  type: () => described({ type: 'object' }),
};

/** Gives what `JSON.stringify` makes of data that holds a `NaN`, a function or a ref. Other data stays as it is. */
function readJsonData(value: unknown): unknown {
  let differs = false;
  try {
    const json = JSON.stringify([value], (_key, held: unknown) => {
      const part = unref(held);
      differs ||= part !== held || (typeof part === 'number' ? !isFinite(part) : /function|symbol/.test(typeof part));
      return part;
    });
    if (differs) return (JSON.parse(json) as unknown[])[0] ?? undefined;
  } catch {
    // A host that is not reached through JSON may still carry it.
  }
  return value;
}

const resultData: Kind<unknown, unknown> = { read: readJsonData, type: unknown, takesEmpty: true };

const extras: Kind<object | string, Record<string, unknown> | unknown[] | string> = {
  read(value) {
    const json = readTextOrJson(value).trim();
    try {
      if (/^[[{]/.test(json) && JSON.parse(json)) return typeof value === 'string' ? json : readJsonData(value);
    } catch {
      // Text that only begins like JSON.
    }
    return refuse('must be an object, an array, or the JSON text of one');
  },
  type: () => described({ anyOf: [{ type: 'object' }, { type: 'array' }, { type: 'string' }] }),
};

export const page = named({
  /**
   * Opens a page. In a container, it resolves when that page closes with a result.
   * @example await quick.page.open('./detail.html', { id: 7 });
   */
  open: query<PageResult>()(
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
  replace: command(
    {
      /** It is read as in `page.open`. */
      pageUrl: required(address),
      /** It is added to the query of the address. */
      data: optional(queryData, {}),
    },
    ['pageUrl', 'data'],
  ),
  /**
   * Opens a native screen of the app.
   * @example await quick.page.openLocal('com.example.SettingsActivity', { tab: 'privacy' });
   */
  openLocal: query<PageResult>()(
    {
      /** The full name of an activity's class on Android, or the name of a view controller's class on iOS. */
      className: required(text),
      /** Goes back to that screen if it is already open. */
      isOpenExist: optional(flag, 0),
      /** Values for the screen: an object, an array of objects, or the JSON text of either. */
      data: optional(extras, {}),
    },
    ['className', 'data'],
  ),
  /**
   * Closes this page.
   * @example await quick.page.close({ resultData: { saved: true } });
   */
  close: command(
    {
      /** In a container, the `page.open` call that opened this page resolves with it. It travels as JSON. */
      resultData: optional(resultData),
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
