// What the playground offers.

export const HOSTS = {
  browser: 'Browser',
  android: 'Android container',
  ios: 'iOS container',
  dingtalk: 'DingTalk',
  wechat: 'WeChat',
  capacitor: 'Capacitor',
  app: 'Your own app',
};

/** In the pipeline's order: a cached answer needs no retry, and each try gets its own deadline. */
export const STAGES = {
  cache: 'keeps ids, versions, positions 10 s',
  retry: 'tries up to 3 times',
  timeout: 'gives up after 2 s',
};

const fruit = ['Apple', 'Lychee', 'Mango'];

/** Parameters to start from. An API that is not here starts from `{}`. */
export const SAMPLES = {
  'ui.toast': { message: 'Saved' },
  'ui.showDebugDialog': { debugInfo: { order: 42 } },
  'ui.alert': { title: 'Hello', message: 'One call, any host.' },
  'ui.confirm': { title: 'Delete this order?', message: 'This cannot be undone.' },
  'ui.prompt': { title: 'Your name', text: 'Ann' },
  'ui.actionSheet': { items: fruit },
  'ui.popWindow': { titleItems: fruit },
  'ui.pickDate': { datetime: '2024年3月5日' },
  'ui.pickTime': { datetime: '9:05' },
  'ui.pickDateTime': { datetime: '2024/3/5 9:05' },
  'ui.pickMonth': { datetime: '2024-03' },
  'ui.popPicker': { layer: 2, data: [{ text: 'Fruit', children: fruit }] },
  'ui.showWaiting': { message: 'Tap to hide' },
  'page.open': { pageUrl: './phone.html', data: { order: 42 } },
  'page.replace': { pageUrl: './phone.html', data: { order: 42 } },
  'page.openLocal': { className: 'Settings' },
  'navigator.setTitle': { title: 'Orders', clickable: true },
  'navigator.setMultiTitle': { titles: ['Open', 'Done'] },
  'navigator.setRightBtn': { text: 'Save' },
  'navigator.setLeftBtn': { text: 'Back' },
  'navigator.setRightMenu': { text: 'More', titleItems: fruit },
  'device.callPhone': { phoneNum: '5550100' },
  'device.sendMsg': { phoneNum: '5550100', message: 'Hello' },
  'device.sendMail': { mail: 'ann@example.com', subject: 'Hello' },
  'runtime.launchApp': { scheme: 'example', packageName: 'com.example.app' },
  'runtime.clipboard': { text: 'Copied by quick-dispatch' },
  'runtime.openUrl': { url: './picture.svg' },
  'auth.getAuthCode': { corpId: 'ding-corp' },
  // With `maxSide` the page holds the photos, so `util.upload` can send them on every host.
  'util.selectImage': { maxSide: 1600 },
  'util.cameraImage': { maxSide: 1600 },
  'util.openFile': { path: './picture.svg' },
  'util.upload': { url: './upload', file: 'Run util.selectImage first' },
  'util.share': { title: 'quick-dispatch' },
  'util.previewImage': { urls: ['./picture.svg'] },
  'storage.getItem': { key: 'playground' },
  'storage.setItem': { playground: 'kept' },
  'storage.removeItem': { key: 'playground' },
};
