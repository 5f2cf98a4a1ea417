// An app that knows nothing of any simulator.
import { createQuick } from 'quick-dispatch';
import { capacitor } from 'quick-dispatch/platforms/capacitor';
import { container } from 'quick-dispatch/platforms/container';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';

/** Stands for the app's server. */
const sign = () => ({ corpId: 'corp', appId: 'app', timestamp: 1, nonceStr: 'nonce', signature: 'signature' });

export async function scanParcel() {
  const quick = createQuick({ platforms: [container(), dingtalk({ sign }), wechat({ sign }), capacitor(), h5()] });
  try {
    await quick.config();
    return `Parcel ${(await quick.util.scan()).resultData}`;
  } catch (error) {
    return error.kind === 'denied' ? 'Allow the camera' : error.message;
  } finally {
    quick.dispose();
  }
}
