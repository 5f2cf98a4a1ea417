import { fitText } from '../../platforms/container/fit-text.js';
import { resolveUrl, withQuery } from '../catalog/index.js';
import { hasTag } from '../core/helpers/index.js';
import { copyData, type Params, type RunContext } from '../core/index.js';
import { isFunction } from '../core/values.js';

const isObject = (value: unknown): boolean => !hasTag(value, 'Undefined', 'Null', 'String', 'Number', 'Boolean');

/** The helpers that quickhybrid extensions are written with. */
export const innerUtil = {
  isObject,
  extend: Object.assign,
  eclipseText: fitText,
  getFullPath: (path: string): string => resolveUrl(path),
  getFullUrlByParams: (url = '', data?: Params): string => withQuery(resolveUrl(url), data || {}),

  /** Rewrites the arguments of a `runCode`, in place, as `options, resolve, reject`, and fills the defaults. */
  compatibleStringParamsToObject(
    this: Partial<RunContext> | undefined,
    args: unknown[],
    ...names: string[]
  ): unknown[] {
    if (!isObject(args[0])) {
      const values = Array.from(args);
      const settlers = values.slice(-2).every(isFunction) ? values.splice(-2) : [];
      const options: Record<string, unknown> = {};
      for (const [index, name] of names.slice(0, values.length).entries()) options[name] = values[index];
      // `args` may be an `arguments` object.
      Array.prototype.splice.call(args, 0, args.length, options, ...settlers);
    }
    const options = args[0] as Record<string, unknown>;
    for (const [name, value] of Object.entries(copyData(this?.api?.defaultParams || {}))) {
      if (options[name] === undefined) options[name] = value;
    }
    return args;
  },
};
