import { expect } from 'chai';
import { bundle, newPage, serve } from '../support/browser.js';

const APP = `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { implement } from './src/catalog/index.js';
  import { createQuick } from './src/index.js';

  self.seen = [];
  const note = (params) => void seen.push(params);
  const quick = implement(createQuick(), 'h5', { page: { close: note }, ui: { toast: note }, util: { selectFile: note } });
  const buttons = [quick.page.close, quick.ui.toast.bind(null, 'Hi'), quick.util.selectFile];
  createRoot(react).render(buttons.map((onClick, key) => createElement('button', { key, onClick }, 'React ' + key)));
  plain.onclick = quick.page.close;
  foreign.onclick = () => quick.ui.toast(new frames[0].TypeError('From a frame'));
`;

describe('the catalogue in a page', () => {
  it("takes no click for an argument, React's or the browser's, and shows another frame's error", async () => {
    const page = await newPage();
    const html = `<div id="react"></div><button id="plain">Plain</button><button id="foreign">Foreign</button>
      <iframe></iframe><script src="/app.js"></script>`;
    await page.goto(await serve({ '/': html, '/app.js': await bundle(APP) }));
    for (const name of ['React 0', 'React 1', 'React 2', 'Plain', 'Foreign']) await page.getByText(name).click();
    expect(await page.evaluate('seen')).to.eql([{}, { message: 'Hi' }, { count: 9 }, {}, { message: 'From a frame' }]);
    expect(page.errors).to.eql([]);
  });
});
