import type { OsFlags } from '../types.js';

// The first group of a pattern, where it has one, is the version of the system.
const MARKS = {
  android: /Android;?[\s/]+([\d.]+)?/,
  iphone: /iPhone OS ([\d_]+)/,
  ipad: /iPad.{0,100}?OS ([\d_]+)/,
  ios: /iPhone OS|iPad/,
  harmony: /OpenHarmony ?([\d.]+)?/,
  quick: /QuickHybrid/i,
  dd: /DingTalk/i,
  wx: /MicroMessenger|wxwork/i,
  wecom: /wxwork/i,
  miniProgram: /miniProgram/i,
};

/** The flags that a user agent implies. */
export function detectOs(userAgent: string): OsFlags {
  const os: OsFlags = {};
  for (const [flag, pattern] of Object.entries(MARKS)) {
    const match = pattern.exec(userAgent);
    if (match) os[flag] = true;
    if (match?.[1]) os.version = match[1].replace(/_/g, '.');
  }
  if (!os.quick && !os.dd && !os.wx) os.h5 = true;
  return os;
}
