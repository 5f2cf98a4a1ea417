// The replies that take some reading.
import { chosen, lacking } from '../shared/vendor/replies.js';
import type { Fields } from '../shared/vendor/settings.js';

const BARCODE = /^(EAN_(8|13)|UPC_[AE]|CODE_(25|39|93|128)|CODABAR|ITF),/;

/** Clients send lists and objects as they are, or as JSON. */
export function parse(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** iOS wraps the text in JSON, and a barcode comes with its kind in front. */
export function scannedIn(reply: Fields, isIos: boolean): string {
  const wrapped = isIos ? (parse(reply.resultStr) as { scan_code?: Fields } | null)?.scan_code?.scan_result : undefined;
  const text = wrapped ?? reply.resultStr;
  return typeof text === 'string' ? text.replace(BARCODE, '') : lacking('resultStr', reply);
}

/** On HarmonyOS the SDK leaves the list as JSON. */
export const imagesIn = (reply: Fields): [string, ...string[]] => chosen(parse(reply.localIds), reply);

/** Older clients put the network where the outcome belongs, so the SDK takes their reply for a failure. */
export const networkIn = (reply: Fields): unknown =>
  reply.subtype ?? reply.networkType ?? /^network_type:(\w+)$/.exec(String(reply.err_msg))?.[1];
