import { open, PHONE } from './open.js';

export const ROW = 44;

/** A page on a touch screen, with fingers for the pickers' wheels and the viewer. */
export async function openPhone({ context = {}, ...options } = {}) {
  const page = await open({ ...options, context: { ...PHONE, ...context } });
  const session = await page.context().newCDPSession(page);

  const wheel = (name) => page.getByRole('slider', { name, exact: true });
  const tapOn = (name) => page.getByRole('button', { name, exact: true }).tap();
  const turn = async (name, ...keys) => {
    for (const key of keys) await wheel(name).press(key);
  };

  /** Waits until every wheel rests on a row, and gives the rows in the band. A screen reader must be told the same. */
  async function shown() {
    const handle = await page.waitForFunction(() => {
      const root = document.querySelector('quick-ui').shadowRoot;
      const wheels = [...root.querySelectorAll('[role=slider]')].filter((node) => node.children.length);
      const middleOf = (node) => node.getBoundingClientRect().top + node.getBoundingClientRect().height / 2;
      const texts = wheels.map((node) => {
        const row = node.children[node.getAttribute('aria-valuenow')];
        const isInBand = Math.abs(middleOf(row) - middleOf(node.parentNode.firstChild)) < 1;
        return isInBand && row.textContent === node.getAttribute('aria-valuetext') && row.textContent;
      });
      return texts.every(Boolean) && texts;
    });
    return (await handle.jsonValue()).join(' ');
  }

  async function centreOf(name) {
    const { x, y, width, height } = await wheel(name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Gives the function that sends a gesture's touches. They are dated `seconds` apart, however busy the machine is. */
  async function beginGesture(seconds) {
    // A touch goes to what was last drawn.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    let timestamp = Date.now() / 1000;
    return (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += seconds) });
  }

  /** Moves a finger through `points`, `seconds` apart, and returns the function that lifts it. */
  async function swipe([first, ...points], seconds) {
    const touch = await beginGesture(seconds);
    await touch('touchStart', first);
    for (const point of points) await touch('touchMove', point);
    return () => touch('touchEnd');
  }

  async function taps(points, seconds) {
    const touch = await beginGesture(seconds);
    for (const point of points) {
      await touch('touchStart', point);
      await touch('touchEnd');
    }
  }

  /** Moves two fingers that are side by side, `gap` apart around `at`. One comes down before the other. */
  async function pinch(from, to) {
    const fingers = (part) => {
      const between = (a, b) => a + (b - a) * part;
      const [x, y, gap] = [between(from.at.x, to.at.x), between(from.at.y, to.at.y), between(from.gap, to.gap)];
      return [-1, 1].map((side, id) => ({ id, x: x + (side * gap) / 2, y }));
    };
    const touch = await beginGesture(0.05);
    await touch('touchStart', fingers(0)[0]);
    await touch('touchStart', ...fingers(0));
    for (const part of [0.3, 0.6, 1]) await touch('touchMove', ...fingers(part));
    await touch('touchEnd');
  }

  /** Moves a wheel up by `rows`, by default too slowly for a fling. */
  async function hold(name, rows, seconds = 0.2) {
    const { x, y } = await centreOf(name);
    // Chromium ignores the first 15 px.
    const distance = rows * ROW + Math.sign(rows) * 15;
    return swipe(
      [0, 1, 2, 3, 4].map((step) => ({ x, y: y - (distance * step) / 4 })),
      seconds,
    );
  }

  async function drag(name, rows) {
    const lift = await hold(name, rows);
    await lift();
  }

  const reaches = (name, text) =>
    wheel(name)
      .and(page.locator(`[aria-valuetext="${text}"]`))
      .waitFor();

  async function accept(outcome, label = 'OK') {
    await tapOn(label);
    return (await outcome()).result;
  }

  return Object.assign(page, { session, wheel, tapOn, turn, shown, swipe, taps, pinch, hold, drag, reaches, accept });
}
