import { expect } from 'chai';
import { addFrame, until } from '../../browser/channel/pages.js';
import { bundle, newPage, serve } from '../../support/browser.js';

const LIBRARY = `import { createQuick } from './src/index.js';
  import * as link from './platforms/channel/index.js';
  const logging = { level: 'silent' };
  const makeGuest = (transport) => createQuick({ logging, platforms: [link.channel(transport, { timeout: Infinity })] })
    .extendModule('t', ['echo', 'state', 'later'].map((namespace) => ({ namespace, os: ['channel'] })));
  const makeHost = (apis) => createQuick({ logging, answers: 'return' })
    .extendModule('t', Object.entries(apis).map(([namespace, runCode]) => ({ namespace, os: ['h5'], runCode })));`;

const REACT = `import { createElement as h, StrictMode, useEffect, useMemo, useRef, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  const mount = (...parts) => createRoot(document.body.appendChild(document.createElement('main')))
    .render(h(StrictMode, null, ...parts.map((part) => h(part))));`;

/** A development build, as only there does StrictMode do things twice. */
const compile = (code) => bundle(`${LIBRARY} ${code}`, { define: { 'process.env.NODE_ENV': '"development"' } });
const HTML = '<!doctype html><body><script src="/app.js"></script>';

/** A page that runs `outer`, round a frame of another origin that runs `inner`. Each has the other's `ORIGIN`. */
async function nest(outer, inner) {
  const sites = [{ '/': HTML }, { '/': HTML }];
  const origins = await Promise.all(sites.map((files) => serve(files)));
  sites[0]['/app.js'] = `self.ORIGIN = '${origins[1]}'; ${await compile(outer)}`;
  sites[1]['/app.js'] = `self.ORIGIN = '${origins[0]}'; ${await compile(inner)}`;
  const page = await newPage();
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.goto(origins[0]);
  return { page, src: origins[1] };
}

describe('channel: in real frameworks', () => {
  it('Vue and MobX state crosses postMessage both ways, and a frame in KeepAlive is served again', async () => {
    const STATE = `import * as vue from 'vue'; import { observable } from 'mobx';
      const state = () => ({ vue: vue.reactive({ list: [new Set([1])] }), mobx: observable({ map: new Map([['a', [2]]]) }) });`;
    const { page } = await nest(
      `${STATE} self.got = []; self.shown = vue.ref(true);
       const Portal = { setup() {
         const frame = vue.ref();
         const quick = makeHost({ state, echo: (params) => void got.push(params) });
         vue.onMounted(() => link.serve(quick, link.windowTransport(frame.value.contentWindow, { origin: ORIGIN }), { allow: 't.*' }));
         return () => vue.h('iframe', { ref: frame, src: ORIGIN });
       } };
       const Other = { render: () => vue.h('p') };
       vue.createApp({ render: () => vue.h(vue.KeepAlive, [vue.h(shown.value ? Portal : Other)]) }).mount(document.body);`,
      `${STATE} const { t } = makeGuest(link.windowTransport(parent, { origin: ORIGIN }));
       t.state().then((back) => t.echo({ sent: state(), back }));`,
    );
    await until(page, 'got.length === 1');
    const read = '[got[0].sent, got[0].back].map(({ vue, mobx }) => [[...vue.list[0]], mobx.map.get("a")].join())';
    expect(await page.evaluate(read)).to.eql(['1,2', '1,2']);
    await page.evaluate('shown.value = false');
    await page.evaluate('shown.value = true');
    await until(page, 'got.length === 2');
    expect(page.errors).to.eql([]);
  });

  for (const [name, transport] of Object.entries({
    windowTransport: 'link.windowTransport(parent, { origin: ORIGIN })',
    "a team's own transport": '({ ...link.windowTransport(parent, { origin: ORIGIN }) })',
  })) {
    it(`the guest that StrictMode keeps works, over ${name}`, async () => {
      const { page, src } = await nest(
        `self.start = () => link.serve(makeHost({ echo: (value) => value }), link.windowTransport(frames[0], { origin: ORIGIN }), { allow: 't.*' });`,
        `${REACT} self.built = 0;
         mount(function App() {
           const [quick] = useState(() => (built++, makeGuest(${transport})));
           const [text, setText] = useState('');
           useEffect(() => void quick.t.echo('early').then(setText), [quick]);
           return h('button', { onClick: () => quick.t.echo('tapped').then(setText) }, text);
         });`,
      );
      const frame = await addFrame(page, 'inner', src);
      await page.evaluate('start(); 0');
      await frame.getByText('early').click();
      await frame.getByText('tapped').waitFor();
      expect([await frame.evaluate('built'), page.errors]).to.eql([2, []]);
    });
  }

  it("the manual's React Native component keeps its link across renders, with a simulated WebView", async () => {
    const { page } = await nest(
      `${REACT} import { useImperativeHandle } from 'react';
       // One page plays the app and its WebView.
       function WebView({ ref, onMessage }) {
         useImperativeHandle(ref, () => ({ injectJavaScript: (script) => setTimeout(script) }), []);
         useEffect(() => void (self.onMessage = onMessage));
       }
       self.ReactNativeWebView = { postMessage: (data) => setTimeout(() => self.onMessage?.({ nativeEvent: { data, url: origin } })) };
       const quick = makeHost({ echo: (value) => value, later: () => new Promise((resolve) => (self.answer = resolve)) });
       mount(function Screen() {
         const [renders, setRenders] = useState(0);
         const ref = useRef(null);
         const transport = link.reactNativeHostTransport(ref, { origin });
         useEffect(() => link.serve(quick, transport, { allow: 't.*' }), [transport]);
         return [h('button', { key: 0, onClick: () => setRenders(renders + 1) }, 'render ' + renders),
           h(WebView, { key: 1, ref, onMessage: transport.onMessage })];
       });
       self.connect = () => (self.t = makeGuest(link.reactNativeGuestTransport()).t);`,
      '',
    );
    await page.getByText('render 0').click();
    await page.evaluate('self.pending = connect().later(); 0');
    await until(page, 'self.answer');
    await page.getByText('render 1').click();
    await page.getByText('render 2').waitFor();
    expect(await page.evaluate('answer("kept"), Promise.all([pending, t.echo("next")])')).to.eql(['kept', 'next']);
    expect(page.errors).to.eql([]);
  });

  it('two qiankun sub-apps, each with its own copy, get their own replies from a native app', async () => {
    const origin = await serve({
      '/': HTML,
      '/app.js': await compile(`import { loadMicroApp } from 'qiankun';
        const quick = makeHost({ echo: (value) => value });
        link.serve(quick, {
          send: (text) => setTimeout(() => self.quickReceive?.(text)),
          listen: (receive) => ((self.quickHost = { postMessage: (text) => setTimeout(receive, 0, text) }), () => {}),
        }, { allow: 't.*' });
        self.answers = [];
        self.apps = ['a', 'b'].map((name) => loadMicroApp({
          name, entry: '/sub', container: document.body.appendChild(document.createElement('div')), props: { answers },
        }));`),
      '/sub': '<html><head></head><body><script src="/sub.js"></script></body></html>',
      '/sub.js': await compile(`let quick;
        window.subApp = {
          async bootstrap() {},
          async mount({ name, answers }) {
            quick ??= makeGuest(link.nativeTransport());
            answers.push([name, await quick.t.echo(name), window === document.defaultView].join());
          },
          async unmount() {},
        };`),
    });
    const page = await newPage();
    await page.goto(origin);
    await page.evaluate('Promise.all(apps.map((app) => app.mountPromise))');
    await page.evaluate('apps[0].unmount().then(() => apps[0].mount())');
    expect([await page.evaluate('answers.sort()'), page.errors]).to.eql([['a,a,false', 'a,a,false', 'b,b,false'], []]);
  });
});
