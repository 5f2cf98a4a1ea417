// Page code as it was written for quickhybrid. `heard` is what the page heard on quickhybrid's own files.
//
// In `code`, `hear(name)` makes a callback that notes its name and its argument, and `later(fn)` keeps a function
// for after the call. Each of `steps` is more code, a touch, or a reply `[index of the request, responseData]`.

const ok = (result?) => ({ code: 1, msg: '', result });
const NO = { code: 0, msg: 'no' };
const BOTH = "success: hear('success'), error: hear('error')";
const OF_T = "mudule: 't', name: 'run'";

export const TOUCH = Symbol('the user is back on the page');

const extension = (runCode, call = `{ ${BOTH} }`) =>
  `quick.extendApi('t', { namespace: 'run', os: ['quick', 'h5'], runCode: ${runCode} }); quick.t.run(${call})`;

const backsOut = (on, call) => ({
  name: `backing out of ${call.split('(')[0]}, and then calling it again, is not heard of`,
  on,
  code: call.replace('…', BOTH),
  steps: [TOUCH, `${call.replace('…', '')}.then(hear('then'), hear('catch'))`, TOUCH, call.replace('…', '')],
  heard: [],
});

const twice = (on, call, key) => ({
  name: `two calls of ${call.split('(')[0]} each get their result`,
  on,
  code: ['first', 'second'].map((name) => call.replace('…', `success: (r) => hear('${name}')(r.${key})`)).join(';'),
  steps: [
    [1, ok({ [key]: 'b' })],
    [0, ok({ [key]: 'a' })],
  ],
  heard: ['second "b"', 'first "a"'],
});

const LONG_LIVED = {
  callApi: `quick.callApi({ ${OF_T}, isLongCb: true, ${BOTH} })`,
  callInner: extension('function (o, a, b) { this.api.isLongCb = true; quick.callInner.call(this, o, a, b) }'),
  'callInner with only the options': extension(
    'function (o) { this.api.isLongCb = true; quick.callInner.call(this, o) }',
  ),
  'callInner under a wrapped error': extension(`function (o, a, b) {
    var error = o.error; o.error = function (e) { error({ code: e.code, msg: e.msg }) };
    this.api.isLongCb = true; quick.callInner.call(this, o, a, b) }`),
  'callInner with a this of its own': `quick.callInner.call(
    { api: { moduleName: 't', namespace: 'run', isLongCb: true } }, { ${BOTH} })`,
  'a definition with no runCode': `quick.extendApi('t', { namespace: 'run', os: ['quick'], isLongCb: true });
    quick.t.run({ ${BOTH} })`,
};

const ONE_SHOT = {
  callApi: `quick.callApi({ ${OF_T}, data: DATA, ${BOTH} })`,
  callInner: extension('function (o, a, b) { quick.callInner.call(this, o, a, b) }', `{ ...DATA, ${BOTH} }`),
  'a definition with no runCode': `quick.extendApi('t', { namespace: 'run', os: ['quick'] });
    quick.t.run({ ...DATA, ${BOTH} })`,
};

const ANSWERS = {
  'function (o) { o.error({ code: 7 }) }': 'error {"code":7}',
  "function (o) { later(function () { o['error']({ code: 7 }) }) }": 'error {"code":7}',
  'function ({ success }) { later(() => success(1)) }': 'success 1',
  'function ({ id, error: fail }) { later(() => fail({ code: 7 })) }': 'error {"code":7}',
  'function (options) { const { success: done, id } = options; later(() => done(1)) }': 'success 1',
  'function(e){var t=e.success;later(function(){t(1)})}': 'success 1',
  'o => { later(() => o.success(1)) }': 'success 1',
  'async function (o) { await 0; o.success(1) }': 'success 1',
  'function (o, resolve) { later(() => { o.success(1); resolve(1) }); return 2 }': 'success 1',
};

const entries = (table, make) => Object.entries(table).flatMap(([key, value]) => make(key, value));

export const CASES: any[] = [
  backsOut('android ios', "quick.page.open({ pageUrl: 'a.html', … })"),
  backsOut('android', 'quick.util.scan({ … })'),
  backsOut('android', 'quick.util.selectImage({ … })'),
  backsOut('android ios', "quick.ui.pickDate({ datetime: '2018-01-02', … })"),
  backsOut('android ios', "quick.ui.actionSheet({ items: ['a'], … })"),
  backsOut('android', "quick.callApi({ mudule: 'util', name: 'scan', … })"),
  twice('ios', "quick.page.open({ pageUrl: 'a.html', … })", 'resultData'),
  twice('android', 'quick.ui.pickDate({ … })', 'date'),

  ...entries(LONG_LIVED, (name, code) => ({
    name: `a long-lived callback outlasts a failure, through ${name}`,
    code,
    steps: [ok(1), NO, ok(), NO, ok(2)].map((reply) => [0, reply]),
    heard: ['success 1', 'error no', 'success undefined', 'error no', 'success 2'],
  })),
  {
    name: 'a long-lived callback outlasts a failure, through JSBridge.callHandler',
    code: `var id = JSBridge.getLongCallbackId();
      JSBridge.registerLongCallback(id, function (reply) { hear('reply')([reply.code, reply.result]) });
      JSBridge.callHandler('t', 'run', {}, id)`,
    steps: [ok(1), NO, ok()].map((reply) => [0, reply]),
    heard: ['reply [1,1]', 'reply [0,null]', 'reply [1,null]'],
  },
  {
    name: 'JSBridge.callHandler hears a reply that has no result',
    code: "JSBridge.callHandler('t', 'run', {}, function (reply) { hear('reply')(reply.code) })",
    steps: [[0, ok()]],
    heard: ['reply 1'],
  },

  ...entries(ONE_SHOT, (name, code) => [
    ...[null, undefined, 0, ''].map((result) => ({
      name: `${name} gives a result of ${JSON.stringify(result)} as it is`,
      code: code.replace('DATA', '{}'),
      steps: [[0, ok(result)]],
      heard: [`success ${JSON.stringify(result)}`],
    })),
    {
      name: `${name} sends what JSON.stringify makes of its data`,
      code: code.replace('DATA', '{ a: null, b: NaN, c: function () {}, d: [new Date(0)] }'),
      sent: '{"a":null,"b":null,"d":["1970-01-01T00:00:00.000Z"]}',
      heard: [],
    },
  ]),
  {
    name: 'callApi sends an array',
    on: 'ios',
    code: `quick.callApi({ ${OF_T}, data: [1, null] })`,
    sent: '[1,null]',
    heard: [],
  },
  ...[`quick.callApi({ ${OF_T}, … })`, 'quick.auth.getToken({ … })'].map((call) => ({
    name: `a failure of ${call.split('(')[0]} keeps the further keys of the reply`,
    code: `${call.replace('…', "error: (e) => hear('error')([e.code, e.errCode, e.message])")}.catch(() => {})`,
    steps: [[0, { ...NO, errCode: 40, message: 'expired' }]],
    heard: ['error [0,40,"expired"]'],
  })),
  {
    name: 'a callback that a built-in API does not have is left out',
    code: "quick.ui.toast({ message: 'a', fail: hear('fail') })",
    sent: '{"message":"a"}',
    heard: [],
  },
  {
    name: 'navigator.setTitle, which is answered only if it fails, calls only error then',
    on: 'android',
    code: `quick.navigator.setTitle({ title: 'A', ${BOTH} }).catch(() => {})`,
    steps: [[0, NO]],
    heard: ['error no'],
  },
  {
    name: 'runtime.openUrl, which is answered only if it fails, calls error then',
    on: 'android',
    code: `quick.runtime.openUrl({ url: 'app://x', error: hear('error') }).catch(() => {})`,
    steps: [[0, NO]],
    heard: ['error no'],
  },
  {
    name: 'a built-in listener outlasts a failure',
    on: 'android',
    code: `quick.navigator.hookSysBack({ success: () => hear('success')(1), error: hear('error') })`,
    steps: [
      [0, NO],
      [0, ok({})],
    ],
    heard: ['error no', 'success 1'],
  },
  {
    name: "a failure's own kind is not taken for ours",
    on: 'android',
    code: `quick.callApi({ ${OF_T}, ${BOTH} })`,
    steps: [[0, { ...NO, kind: 'cancelled' }]],
    heard: ['error no'],
  },
  {
    name: "callApi sends what its data's toJSON gives",
    code: `quick.callApi({ ${OF_T}, data: { a: 'x', toJSON: () => ({ b: 'y' }) } })`,
    sent: '{"b":"y"}',
    heard: [],
  },

  ...entries(ANSWERS, (runCode, heard) => ({
    name: `an extension is heard as it answers: ${runCode}`,
    on: 'android',
    code: extension(runCode),
    heard: [heard],
  })),
];
