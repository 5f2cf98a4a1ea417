// The conversation that wire-1.json holds, as version 0.1.0 of the library spoke it on both sides.
import { flush } from '../../support/helpers.js';

const logging = { level: 'silent' };

/** Starts the host. It takes the library's exports, so that any version can play this side. */
export function host({ createQuick, QuickError, serve }, transport) {
  const apis = {
    echo: { runCode: (params) => params },
    nothing: { runCode() {} },
    refuse: { runCode: () => Promise.reject(new QuickError('cancelled', 'no', { api: 't.refuse' }, { msg: 'm' })) },
    crash: { runCode: () => Promise.reject(Object.assign(new RangeError('far'), { code: 'E_FAR' })) },
    raw: { runCode: () => Promise.reject({ status: 7 }) },
    wait: { runCode: () => new Promise(() => {}) },
    watch: {
      isLongCb: true,
      runCode() {
        setImmediate(() => (this.emit({ n: 1 }), this.end()));
      },
    },
  };
  const definitions = Object.entries(apis).map(([namespace, api]) => ({ namespace, os: ['h5'], ...api }));
  return serve(createQuick({ logging }).extendModule('t', definitions), transport, { allow: 't.*' });
}

/** Plays the guest, and returns what its caller saw. */
export async function guest({ createQuick, channel }, transport) {
  const names = ['echo', 'nothing', 'refuse', 'crash', 'raw', 'wait', 'watch'];
  const definitions = names.map((namespace) => ({ namespace, os: ['channel'] }));
  const quick = createQuick({ logging, platforms: [channel(transport)] }).extendModule('t', definitions);
  const seen = [];
  const failed = (error) => (error instanceof Error ? [error.name, error.kind, error.code, error.message] : error);
  const note = (promise) => promise.catch(failed).then((outcome) => seen.push(outcome));

  await note(quick.t.echo({ text: '"é😀\u2028', list: [1, null], day: new Date(0) }));
  for (const name of ['nothing', 'refuse', 'crash', 'raw']) await note(quick.t[name]());
  await new Promise((complete) => quick.t.watch({ success: (value) => seen.push(value), complete }));
  const controller = new AbortController();
  const waiting = quick.t.wait({ signal: controller.signal }).catch(({ kind }) => seen.push(kind));
  await flush();
  controller.abort();
  await waiting;
  quick.dispose();
  await flush();
  return JSON.parse(JSON.stringify(seen));
}
