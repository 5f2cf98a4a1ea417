import { once } from 'node:events';
import { createServer } from 'node:http';
import { newPage } from '../support/browser.js';
import { formsConformance } from '../support/conformance.js';
import { addFrame, site } from './channel/pages.js';
import { makeImage } from './h5/photos.js';
import { CLIENTS, openIn } from './simulated-hosts/open.js';

/** Runs in the page that shows the pickers: h5's for a desktop, and a simulated host's, are dialogs of plain fields. */
async function answerPicker(tries) {
  function findDialog(root) {
    const inner = [...root.querySelectorAll('*')].map(({ shadowRoot }) => shadowRoot && findDialog(shadowRoot));
    return root.querySelector('dialog[open]') ?? inner.find(Boolean);
  }
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  while (!findDialog(document)?.querySelector('input, select')) await nextTask();
  const dialog = findDialog(document);
  const inputs = [...dialog.querySelectorAll('input')];
  const confirm = [...dialog.querySelectorAll('button')].find(({ textContent }) => textContent === 'OK');

  if (!tries.length) confirm.click();
  for (const value of tries) {
    const parts = inputs.length > 1 ? value.split(' ') : [value.replace(' ', 'T')];
    inputs.forEach((input, index) => {
      input.value = parts[index];
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    confirm.click();
    await nextTask();
    if (!dialog.open) return;
  }
}

/** Takes a form from any origin, with cookies, and answers with what it got. */
const server = createServer(async (request, response) => {
  const { origin = '*', cookie, 'content-type': type } = request.headers;
  const form = await new Response(request, { headers: { 'content-type': type } }).formData();
  response.writeHead(200, { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' });
  response.end(JSON.stringify({ fileName: form.get('file').name, hasCookie: !!cookie }));
});
const serverOrigin = () => `http://127.0.0.1:${server.address().port}`;

/** The user of `page`. The calls are made by the `quick` of `app`, which is that page or a frame of it. */
async function userOf(page, app = page) {
  const buffer = await makeImage(page, { width: 800, height: 600 });
  page.on('filechooser', (chooser) => chooser.setFiles({ name: 'photo.jpg', mimeType: 'image/jpeg', buffer }));
  await page.context().addCookies([{ name: 'session', value: 'abc', url: serverOrigin() }]);
  const call = (api, params) =>
    app.evaluate(([[module, name], params]) => quick[module][name](params), [api.split('.'), params]);

  async function measure(source) {
    const image = Object.assign(new Image(), { src: source });
    await image.decode();
    return Math.max(image.naturalWidth, image.naturalHeight);
  }

  return {
    async pick(api, params, tries) {
      const [result] = await Promise.all([call(api, params), page.evaluate(answerPicker, tries)]);
      return result;
    },
    async choosePhoto(api, params) {
      const { resultData, previews } = await call(api, params);
      return { path: [resultData].flat()[0], longerSide: previews && (await app.evaluate(measure, previews[0])) };
    },
    async upload(params) {
      const { body } = await call('util.upload', { ...params, url: `${serverOrigin()}/upload` });
      return JSON.parse(body);
    },
  };
}

/** Runs in the page. The simulated app reaches no network, so its upload answers as the server would. */
function startInApp(methods) {
  const upload = ({ fileName, withCredentials }) => ({
    status: 200,
    body: JSON.stringify({ fileName, hasCookie: withCredentials }),
  });
  phone.restore();
  simulateHost('app', { bridge: 'flutter', handlers: { upload } });
  methods['util.upload'].name = 'upload';
  start(bridge({ via: [flutterInAppWebView()], methods }), h5());
}

describe('forms in Chromium', () => {
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());

  formsConformance('h5 on a desktop', {
    async open() {
      const { origin } = await site({ '/': 'self.quick = createQuick({ platforms: [h5()] })' });
      const page = await newPage();
      await page.goto(origin);
      return userOf(page);
    },
  });

  formsConformance('a frame whose parent serves h5 over the channel', {
    async open() {
      const [portal, shop] = [await site(), await site()];
      const toParent = `windowTransport(parent, { origin: '${portal.origin}' })`;
      shop.set('/', `self.quick = createQuick({ platforms: [channel(${toParent}, { timeout: Infinity })] })`);
      const page = await newPage();
      await page.goto(portal.origin);
      const frame = await addFrame(page, 'shop', shop.origin);
      await page.evaluate((origin) => {
        const toFrame = windowTransport(frames.shop, { origin });
        serve(createQuick({ platforms: [h5()] }), toFrame, { allow: ['*', 'util.upload'] });
      }, shop.origin);
      return userOf(page, frame);
    },
  });

  // A team's handlers either keep the keys, as the simulated ones do, or their rows say that they lack them.
  const LACKS = {
    'ui.pickDate': ['min', 'max'],
    'ui.pickTime': ['min', 'max'],
    'ui.pickMonth': ['min', 'max'],
    'ui.pickDateTime': ['min', 'max'],
    'ui.popPicker': ['value'],
    'util.selectImage': ['maxSide'],
    'util.cameraImage': ['maxSide'],
    'util.upload': ['fileName', 'withCredentials'],
  };
  for (const keepsThem of [true, false]) {
    formsConformance(`a simulated app whose handlers ${keepsThem ? 'keep' : 'lack'} them`, {
      async open() {
        // The simulated app draws no picker of several columns.
        const lacksOf = (api) => (keepsThem && api !== 'ui.popPicker' ? [] : LACKS[api]);
        const methods = Object.fromEntries(Object.keys(LACKS).map((api) => [api, { lacks: lacksOf(api) }]));
        const page = await openIn('app', { bridge: 'flutter' });
        await page.evaluate(startInApp, methods);
        return userOf(page);
      },
    });
  }

  for (const [host, os] of CLIENTS) {
    const uploadsNatively = host === 'dingtalk' && os !== 'desktop';
    formsConformance(`simulated ${host} on ${os}`, {
      ...(uploadsNatively && { cannotKeep: ['fileName', 'withCredentials'], manual: 'docs/dingtalk.md' }),
      async open() {
        const page = await openIn(host, { os });
        await page.evaluate(() => quick.config().then(() => {}));
        return userOf(page);
      },
    });
  }
});
