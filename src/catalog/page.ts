import { command, named, query } from './contract.js';
import {
  address,
  anything,
  flag,
  integer,
  optional,
  record,
  required,
  text,
  textOrJson,
  type Reader,
} from './fields.js';

/** `resultData` is what the opened page gave to `page.close`. Only a native container reports it. */
export interface PageResult {
  resultData?: unknown;
}

const carriable: Reader<object, Record<string, unknown>> = (value) => {
  textOrJson(value);
  return record(value);
};

const extras: Reader<object | string, Record<string, unknown> | unknown[] | string> = (value) =>
  /^[[{]/.test(textOrJson(value)) ? (value as string) : record(value);

const data = optional(carriable, {});

export const page = named({
  /** Opens a page, with `data` as its query. */
  open: query<PageResult>()(
    {
      pageUrl: required(address),
      data,
      pageStyle: optional(integer(-1), 1),
      orientation: optional(integer(-1, 14), 1),
    },
    ['pageUrl', 'data'],
  ),
  /** Opens a page in place of this one, which leaves the history. */
  replace: command({ pageUrl: required(address), data }, ['pageUrl', 'data']),
  /** Opens a native screen by its class name. */
  openLocal: query<PageResult>()(
    { className: required(text), isOpenExist: optional(flag, 0), data: optional(extras, {}) },
    ['className', 'data'],
  ),
  /** Closes this page, or `popPageNumber` pages, and hands `resultData` to the opener where the host can. */
  close: command({ resultData: optional(anything), popPageNumber: optional(integer(1)) }, ['resultData']),
  /** Loads this page again. */
  reload: command(),
});
