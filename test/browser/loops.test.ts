import { expect } from 'chai';
import { newPage, serve } from '../support/browser.js';

/* global quick */

/** Stores up to `items` values, each on hearing that the one before is stored. */
async function workOff(items) {
  const html = '<!doctype html><script src="/quick.js"></script><script src="/quick.h5.js"></script>';
  const page = await newPage();
  await page.goto(await serve({ '/': html }));
  const outcome = await page.evaluate((items) => {
    const reported = [];
    let stored = 0;
    quick.error(({ message }) => reported.push(message));
    quick.events$.subscribe(({ type }) => {
      if (type === 'success' && ++stored < items) quick.storage.setItem({ last: stored });
    });
    quick.storage.setItem({ last: 0 });
    return { stored, reported };
  }, items);
  expect(page.errors).to.eql([]);
  return outcome;
}

describe("a subscriber whose calls nest on Chromium's stack, in the minified files", () => {
  it('may work off a queue that fits', async () => {
    expect(await workOff(300)).to.eql({ stored: 300, reported: [] });
  });

  it('is stopped and named before the stack overflows', async () => {
    const { reported } = await workOff(1e9);
    expect(reported).to.have.length(1);
    expect(reported[0]).to.match(/^storage\.setItem: .* a subscriber of events\$/);
  });
});
