// When a later request ends an earlier one, which a container never reports.
import type { Params } from '../../src/core/index.js';
import type { System } from './transport.js';

// Calls that match one pattern share one slot. Alerts, confirms and prompts have none.
const SLOTS = [
  /^(page\.open(Local)?|util\.selectFile)$/,
  /^util\.(select|camera)Image$/,
  /^navigator\.set(Multi)?Title$/,
];

const OWN_SLOT = /^(navigator\.(hook|set\w+Btn)|ui\.(pick|popWindow|actionSheet)|util\.scan)/;

/** The slot that a request competes for. It is 0 for none, and the same in every copy of the library. */
export function slotOf(api: string, { which }: Params): string | number {
  return OWN_SLOT.test(api) ? api + (Number(which) || '') : SLOTS.findIndex((slot) => slot.test(api)) + 1;
}

/**
 * Whether the container can answer several requests of one slot, as each has a screen and a callback of
 * its own. For the others it keeps the newest id only.
 */
export const stacks = (api: string, system: System): boolean => (system === 'ios' ? /^(ui|page)/ : /^ui/).test(api);

/** By then a native screen covers the page. A touch before that may be the second of a double tap. */
export const OPENING_MS = 500;
