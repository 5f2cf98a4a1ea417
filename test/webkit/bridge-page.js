// What the page does over the handlers of bridge-host.js.
/* global quick */
export async function run(text) {
  quick.bridge({
    via: [quick.bridge.dsBridge(), quick.bridge.webkitHandlers()],
    methods: {
      'ui.toast': 'showToast',
      'ui.confirm': 'echoLater',
      't.lastToast': { name: 'lastToast', callback: 'onAnswer' },
      't.echoLater': { name: 'echoLater', callback: 'onAnswer' },
      't.count': { name: 'count', callback: 'onCount' },
      't.echo': 'echo',
      't.reversed': 'reversed',
      't.refuse': 'refuse',
    },
  });
  for (const namespace of ['lastToast', 'echoLater', 'count', 'echo', 'reversed', 'refuse', 'missing']) {
    quick.extendApi('t', { namespace, os: ['app'], isLongCb: namespace === 'count' });
  }
  const { t } = quick;
  const thrice = (api) => Promise.all([1, 2, 3].map((n) => api({ n, text })));
  const failure = (call) => call.catch(({ message }) => message);
  const firings = [];

  const outcome = {
    toast: [await quick.ui.toast(text), await t.lastToast()],
    inTurns: await thrice(t.echoLater),
    firings: await new Promise((resolve) => t.count({ success: ({ n }) => firings.push(n) === 3 && resolve(firings) })),
    // WebKit would never answer a message that holds a function.
    withReply: await t.echo({ text, unsendable() {} }),
    parallel: await thrice(t.reversed),
    refused: await failure(t.refuse()),
    missing: await failure(t.missing()),
  };
  self.onAnswer = () => {};
  return { ...outcome, unanswered: await failure(quick.ui.confirm('Sure?')) };
}
