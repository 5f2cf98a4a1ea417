import type { Table } from '../../shared/rows.js';
import { auth } from './auth.js';
import { device } from './device.js';
import { navigator } from './navigator.js';
import { page } from './page.js';
import type { Facts, Host } from './rows.js';
import { runtime } from './runtime.js';
import { ui } from './ui.js';
import { util } from './util.js';

export const table: Table<Host, Facts> = { ui, page, navigator, device, runtime, auth, util };

/** The facts of a built-in native method. They hold whoever sends it: its own row, another row, or a team's definition. */
export function factsOf(module: string, method: string): Facts | undefined {
  const rows = table as Record<string, Record<string, Facts> | undefined>;
  return rows[module]?.[method];
}
