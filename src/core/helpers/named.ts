import type { Middleware } from '../types.js';

const NAMED = /* @__PURE__ */ Symbol.for('quick-dispatch.stage');

/** Gives a stage a name that lasts: a bundler renames functions, and a minifier drops their names. */
export const named = (name: string, stage: Middleware): Middleware =>
  Object.defineProperties(stage, { name: { value: name }, [NAMED]: { value: true } });

/** Whether a function is one of the library's own stages. */
export const isNamedStage = (value: object): boolean => NAMED in value;
