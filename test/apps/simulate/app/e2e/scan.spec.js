import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const simulator = readFileSync('node_modules/quick-dispatch/dist/quick.simulate.js', 'utf8');
const options = JSON.stringify({ results: { 'util.scan': { resultData: 'A-7' } } });

for (const host of ['dingtalk', 'wechat', 'wecom', 'capacitor', 'container']) {
  test(`scans in ${host}`, async ({ page }) => {
    await page.addInitScript(`${simulator}\nself.phone = simulateHost('${host}', ${options})`);
    await page.goto('/');
    await page.getByRole('button', { name: 'Scan' }).click();
    await expect(page.getByText('Parcel A-7')).toBeVisible();
  });
}
