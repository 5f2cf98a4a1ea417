import { createQuick } from 'quick-dispatch';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import DeleteButton from './DeleteButton.vue';

export function render(userAgent) {
  const { os } = createQuick({ platforms: [dingtalk(), h5()], userAgent });
  const page = () => [!os.dd && h('header', 'My shop'), h(DeleteButton)]; // DingTalk has a title bar of its own
  return renderToString(createSSRApp(page));
}
