// All that only a visitor inside WeChat or WeCom loads, beside the SDK.
import { createDriver } from '../shared/vendor/driver.js';
import type { Driver, DriverSetup } from '../shared/vendor/types.js';
import type { WeChatClient } from './client.js';
import { protocolOf } from './protocol.js';
import { rowsOf } from './rows.js';

export const drive = (setup: DriverSetup<WeChatClient>): Driver =>
  createDriver(setup, protocolOf(setup), rowsOf(setup.client));
