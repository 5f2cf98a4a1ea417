// examples/expense-form, filled in by touch as a user would, in a browser and in each simulated host.
import { expect } from 'chai';
import { serveExpenseForm } from '../../examples/expense-form/serve.js';
import { expectAccessible } from '../support/axe.js';
import { bundle, newPage } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';
import { PHONE, withDetector } from './h5/open.js';
import { makeImage, withOrientation } from './h5/photos.js';

const SCANNED = { 'util.scan': { resultData: 'INV-7' } };

const HOSTS = [
  ['dingtalk', { os: 'android', results: SCANNED }],
  ['wechat', { os: 'ios', results: SCANNED }],
  ['wecom', { os: 'android', results: SCANNED }],
  ['capacitor', { os: 'ios', results: SCANNED }],
  ['container', { os: 'android', results: SCANNED }],
  // This one has no scanner, so the user types the code.
  ['container', { os: 'ios' }],
  ['app', { bridge: 'dsbridge', results: SCANNED }],
];

describe('the expense form of examples/', () => {
  let site;
  let simulator;
  let expenses;
  let page;
  before(async () => {
    site = await serveExpenseForm((expense) => expenses.push(expense), { alias: ENTRIES });
    simulator = await bundle(`import './src/bundles/quick.simulate.js';`);
  });
  after(() => site.stop());
  beforeEach(() => (expenses = []));

  async function openForm(init, context = {}) {
    page = await newPage({ ...PHONE, reducedMotion: 'reduce', timezoneId: 'Asia/Shanghai', ...context });
    page.on('console', (message) => message.type() === 'warning' && page.errors.push(message.text()));
    await page.clock.setFixedTime('2024-03-15T10:00:00+08:00');
    if (init) await page.addInitScript(init);
    await page.goto(site.url);
    const buffer = withOrientation(await makeImage(page, { width: 1600, height: 1200 }), 6);
    page.on('filechooser', (chooser) => chooser.setFiles({ name: 'IMG_1.jpg', mimeType: 'image/jpeg', buffer }));
  }

  const button = (name) => page.getByRole('button', { name });
  const wheel = (name) => page.getByRole('slider', { name, exact: true });

  async function chooseDateAndDepartment() {
    await button(/^Date/).tap();
    for (const name of ['Year', 'Month', 'Day']) await wheel(name).press('End');
    await button('OK').tap();

    await button(/^Department/).tap();
    for (const name of ['Department 1', 'Department 2']) await wheel(name).press('End');
    await button('OK').tap();
    // Reopened, it stands at Research / Design.
    await button('Department Research / Design').tap();
    await wheel('Department 2').press('ArrowUp');
    await button('OK').tap();
  }

  async function addReceipts() {
    const thumbnails = button('View receipt');
    for (let count = 0; count < 3; count = await thumbnails.count()) {
      await button(/^Receipts/).tap();
      await thumbnails.nth(count).waitFor();
    }
    expect(await button(/^Receipts/).isDisabled()).to.equal(true);

    await thumbnails.nth(1).tap();
    await page.getByText('2 / 3').waitFor();
    await page.getByRole('img', { name: 'Image 2' }).evaluate((image) => image.decode());
    await button('Close').tap();
  }

  const longerSideOf = async (file) =>
    page.evaluate(
      async (base64) => {
        const { width, height } = await createImageBitmap(await (await fetch(`data:;base64,${base64}`)).blob());
        return Math.max(width, height);
      },
      Buffer.from(await file.arrayBuffer()).toString('base64'),
    );

  async function expectToWork({ canScan }) {
    await page.getByLabel('Amount').fill('12.50');
    await chooseDateAndDepartment();
    expect(await button('Scan').isVisible()).to.equal(canScan);
    await (canScan ? button('Scan').tap() : page.getByLabel('Invoice').fill('INV-7'));
    await page.waitForFunction(() => document.forms[0].invoice.value);
    await addReceipts();
    await button('Submit').tap();
    await page.getByText('Submitted').waitFor();

    expect(expenses).to.have.length(1);
    const { receipts, ...fields } = expenses[0];
    expect(fields).to.eql({
      amount: '12.50',
      date: '2024-03-15',
      department: ['Research', 'Software'],
      invoice: 'INV-7',
    });
    expect(await Promise.all(receipts.map(longerSideOf))).to.eql([1280, 1280, 1280]);
    expect(page.errors).to.eql([]);
  }

  it('works in a browser, and passes axe-core in light and dark', async () => {
    await openForm(`(${withDetector})(); self.code = 'INV-7'`, { permissions: ['camera'] });
    await expectToWork({ canScan: true });
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page, 'main', colorScheme);
    }
  });

  for (const [host, options] of HOSTS) {
    it(`works in a simulated ${host}, on ${options.os ?? options.bridge}`, async () => {
      await openForm(`${simulator};
        simulateHost('${host}', ${JSON.stringify(options)}).messages$.subscribe(() => (self.wasHostAsked = true));`);
      await expectToWork({ canScan: 'results' in options });
      expect(await page.evaluate('self.wasHostAsked')).to.equal(true);
    });
  }

  it('says nothing when the user backs out, and says what is missing or refused', async () => {
    await openForm();
    await page.getByLabel('Amount').fill('1');
    await button(/^Date/).tap();
    await button('Cancel').tap();
    await button('Submit').tap();
    expect(await page.getByRole('alertdialog').innerText()).to.contain('Choose a date and a department.');
    await button('OK').tap();

    await chooseDateAndDepartment();
    await button(/^Receipts/).tap();
    await button('View receipt').waitFor();
    await page.route('**/api/receipts', (route) => route.fulfill({ status: 413 }));
    await button('Submit').tap();
    expect(await page.getByRole('alertdialog').innerText()).to.contain('A receipt was refused: 413');
    await button('OK').tap();

    await button('Remove').tap();
    await button('Submit').tap();
    await page.getByText('Submitted').waitFor();
    expect(expenses.map(({ receipts }) => receipts)).to.eql([[]]);

    await page.getByLabel('Amount').fill('2');
    await button('Submit').tap();
    expect(await page.getByRole('alertdialog').innerText(), 'once sent').to.contain('Choose a date');
    expect(page.errors).to.eql([]);
  });
});
