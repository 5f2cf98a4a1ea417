// Keep the platforms that your app runs in. The form is the same for all of them.
import { createQuick } from 'quick-dispatch';
import { bridge, dsBridge } from 'quick-dispatch/platforms/bridge';
import { capacitor } from 'quick-dispatch/platforms/capacitor';
import { container } from 'quick-dispatch/platforms/container';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';

/** A whole URL, as a page in Capacitor is not served by your server. */
export const API = `${location.origin}/api`;

const sign = (url) => fetch(`${API}/sign?url=${encodeURIComponent(url)}`).then((reply) => reply.json());

/** An app of your own, whose handler `util.scan` gives `{ resultData }`. */
const ownApp = bridge({ via: [dsBridge()], methods: { 'util.scan': 'util.scan' } });

export const quick = createQuick({
  platforms: [dingtalk({ sign }), wechat({ sign }), capacitor(), container(), ownApp, h5()],
});

// quickhybrid's container refuses most calls before this. Those that are made meanwhile wait for it.
if (quick.os.quick) quick.config({});
