// The public face of the core. Stages and platforms import only this and helpers/.
export { definitionOf, invoke, listApis } from './by-name.js';
export { defineApis } from './define/define-apis.js';
export { QuickError } from './errors.js';
export { eventsOf } from './events-of.js';
export { withMeta } from './meta.js';
export { matchApi } from './patterns.js';
export { copyData, isPlainObject } from './values.js';

export type { ErrorDetails, ErrorKind } from './errors.js';
export type { Api, ApiOf } from './infer/api.js';
export type { Platform, PlatformContext, Quick, QuickMembers } from './quick.js';
export type {
  Answers,
  ApiDefinition,
  Call,
  Callbacks,
  CallChanges,
  CallMeta,
  CallOptions,
  DispatchEvent,
  Environment,
  InvokeOptions,
  Middleware,
  Next,
  OsFlags,
  Params,
  RegisteredDefinition,
  RunCode,
  RunContext,
  StandardSchema,
  UseOptions,
  Watcher,
} from './types.js';
