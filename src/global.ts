// The types of the script-tag files' global: /// <reference types="quick-dispatch/global" />
import type * as bridge from '../platforms/bridge/index.js';
import type { dingtalkApis } from '../platforms/dingtalk/index.js';
import type { wechatApis } from '../platforms/wechat/index.js';
import type { CatalogApis } from './catalog/index.js';
import type { CallOptions, Quick, QuickError } from './core/index.js';
import type { InspectorOptions } from './inspector/index.js';

interface NativeCall extends CallOptions {
  name: string;
  module?: string;
  /** quickhybrid's spelling of `module`. */
  mudule?: string;
  data?: unknown;
  isLongCb?: boolean;
  isEvent?: boolean;
}

declare global {
  /** What the script-tag files add to the instance. Declare it again to add the types of your own modules. */
  interface QuickGlobal extends CatalogApis {
    QuickError: typeof QuickError;
    /** Calls a method of the native container by its name on the wire. */
    callApi(options: NativeCall): Promise<unknown>;
    /** Needs quick.bridge.js. */
    bridge: ((options: bridge.BridgeOptions) => void) & Omit<typeof bridge, 'bridge'>;
    /** Needs quick.dd.js. */
    dingtalkApis: typeof dingtalkApis;
    /** Needs quick.wx.js. */
    wechatApis: typeof wechatApis;
    /** Needs quick.inspector.js. Returns the function that unmounts it. */
    mountInspector(options?: InspectorOptions): () => void;
  }

  var quick: Quick<CatalogApis> & QuickGlobal;
}
