// All that only a visitor inside DingTalk loads, beside the SDK.
import { createDriver } from '../shared/vendor/driver.js';
import type { Driver, DriverSetup } from '../shared/vendor/types.js';
import type { DingTalkClient } from './client.js';
import { protocolOf } from './protocol.js';
import { auth } from './rows/auth.js';
import { device } from './rows/device.js';
import { navigatorRows } from './rows/navigator.js';
import { page } from './rows/page.js';
import { runtime } from './rows/runtime.js';
import { ui } from './rows/ui.js';
import { utilRows } from './rows/util.js';

export const drive = (setup: DriverSetup<DingTalkClient>): Driver =>
  createDriver(setup, protocolOf(setup), {
    ui,
    page,
    navigator: navigatorRows(),
    device,
    runtime,
    auth,
    util: utilRows(),
  });
