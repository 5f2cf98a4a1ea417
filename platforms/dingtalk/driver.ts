// All that only a visitor inside DingTalk loads, beside the SDK.
import { createDriver } from '../shared/vendor/host.js';
import type { Driver, Session } from '../shared/vendor/types.js';
import { auth } from './auth.js';
import type { DingTalkClient } from './client.js';
import { device, runtime } from './device.js';
import { navigator, page } from './navigation.js';
import { protocolOf } from './protocol.js';
import { ui } from './ui.js';
import { util } from './util.js';

export const drive = (session: Session<DingTalkClient>): Driver =>
  createDriver(session, protocolOf(session), (host) => ({
    ui: ui(host),
    page: page(host),
    navigator: navigator(host),
    device: device(host),
    runtime: runtime(host),
    auth: auth(host),
    util: util(host),
  }));
