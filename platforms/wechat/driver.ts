// All that only a visitor inside WeChat or WeCom loads, beside the SDK.
import { createDriver } from '../shared/vendor/host.js';
import type { Driver, Session } from '../shared/vendor/types.js';
import type { WeChatClient } from './client.js';
import { protocolOf } from './protocol.js';
import { table } from './table.js';

export const drive = (session: Session<WeChatClient>): Driver =>
  createDriver(session, protocolOf(session.client), table);
