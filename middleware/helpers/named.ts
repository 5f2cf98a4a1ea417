import type { Middleware } from '../../src/core/index.js';

/** Gives a stage a name that lasts: a bundler renames functions, and a minifier drops their names. */
export const named = (name: string, stage: Middleware): Middleware =>
  Object.defineProperty(stage, 'name', { value: name });
