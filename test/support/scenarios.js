// These run in the page, after the script-tag files, and play the user too: old engines and WebKit have no driver.
/* global quick, host */
const until = async (find) => {
  while (!find()) await new Promise((resolve) => setTimeout(resolve, 10));
  return find();
};

/** The elements that match, shadow roots included. */
const findAll = (selector, root = document) =>
  Array.from(root.querySelectorAll('*')).flatMap((node) => [
    ...(node.matches(selector) ? [node] : []),
    ...(node.shadowRoot ? findAll(selector, node.shadowRoot) : []),
  ]);

/** Presses a dialog's button, if a finger could: it must be on the screen, with nothing over it. */
async function press(label, call) {
  const button = await until(() => findAll('dialog[open] button').find(({ textContent }) => textContent === label));
  await until(() => {
    const { left, top, width, height } = button.getBoundingClientRect();
    return button.contains(button.getRootNode().elementFromPoint(left + width / 2, top + height / 2));
  });
  button.click();
  return call;
}

/** Opens a picker as on a touch screen, and scrolls its second wheel to a little past the next row. It must snap back. */
async function turnWheel(open) {
  const { matchMedia } = self;
  self.matchMedia = (query) => matchMedia(query.includes('pointer') ? 'all' : query);
  const call = open();
  const wheel = await until(() => findAll('[role=slider]')[1]);
  self.matchMedia = matchMedia;
  const row = wheel.firstChild.offsetHeight;
  const next = Math.round(wheel.scrollTop / row) + 1;
  wheel.scrollTop = (next + 0.3) * row;
  await until(() => wheel.scrollTop === next * row && wheel.getAttribute('aria-valuenow') === `${next}`);
  return press('OK', call);
}

const kindOf = (call) => call.catch((error) => error.kind);

export const AWKWARD_TEXT = '100% %22 #1 "sure" \\ \u2028 安 😀?';

/** For each scenario: what it does, and what it must give. */
export const SCENARIOS = {
  browser: {
    async run() {
      const events = [];
      quick.events$.subscribe(({ type }) => events.push(type));
      const controller = new AbortController();
      const aborted = kindOf(quick.ui.alert({ message: 'Never read', signal: controller.signal }));
      controller.abort();
      await quick.storage.setItem('user', { name: '安' });
      await quick.ui.toast('Saved');
      await quick.ui.showWaiting();
      await quick.ui.closeWaiting();
      return {
        aborted: await aborted,
        refused: await kindOf(quick.ui.pickDate('2023-02-29')),
        stored: await quick.storage.getItem('user'),
        confirm: await press('OK', quick.ui.confirm('Sure?')),
        prompt: await press('OK', quick.ui.prompt('Name', 'Ann')),
        sheet: await press('Two', quick.ui.actionSheet(['One', 'Two'])),
        date: await press('OK', quick.ui.pickDate('2024年3月5日')),
        month: await press('OK', quick.ui.pickMonth('2024-03')),
        picker: await press('OK', quick.ui.popPicker([{ text: 'A', children: ['B'] }], 2)),
        wheels: await turnWheel(() => quick.ui.pickDate('2024-01-31')),
        inspector: findAll('.launcher').length,
        events: events.length,
      };
    },
    gives: {
      aborted: 'aborted',
      refused: 'invalid-params',
      stored: { user: '{"name":"安"}' },
      confirm: { which: 1 },
      prompt: { which: 1, content: 'Ann' },
      sheet: { which: 1, content: 'Two' },
      date: { date: '2024-03-05' },
      month: { month: '2024-03' },
      picker: { items: ['A', 'B'].map((text) => ({ text, value: text })) },
      wheels: { date: '2024-02-29' },
      inspector: 1,
      events: 28,
    },
  },

  simulatedContainer: {
    async run() {
      await quick.config({ jsApiList: [] });
      const taps = [];
      await quick.navigator.setRightBtn({ text: 'Save', success: (tap) => taps.push(tap) });
      host.fire('navigator.setRightBtn');
      return { confirm: await quick.ui.confirm(AWKWARD_TEXT), taps, os: quick.os.quick };
    },
    gives: { confirm: { which: 1 }, taps: [{ which: 0 }], os: true },
  },

  vendor: {
    async run() {
      await quick.config({ sign: host.sign });
      return { position: await quick.runtime.getGeolocation(), scan: await quick.util.scan() };
    },
    gives: {
      position: { longitude: 116.403963, latitude: 39.915119, accuracy: 30 },
      scan: { resultData: '6901234567892' },
    },
  },

  /** For the host of test/webkit/host.js. */
  webkitContainer: {
    async run() {
      quick.extendModule('t', [
        { namespace: 'echo', os: ['quick'] },
        { namespace: 'twice', os: ['quick'], isLongCb: true },
        { namespace: 'fail', os: ['quick'] },
      ]);
      await quick.config();
      const firings = [];
      await quick.t.twice({ success: (firing) => firings.push(firing) });
      const echoes = await Promise.all(Array.from({ length: 200 }, (_, n) => quick.t.echo({ n })));
      return {
        os: [quick.os.quick, quick.os.ios],
        text: (await quick.t.echo({ text: AWKWARD_TEXT })).text,
        long: (await quick.t.echo({ text: 'x'.repeat(100000) })).text.length,
        ownAnswers: echoes.filter((echo, n) => echo.n === n).length,
        firings,
        failure: await quick.t.fail().catch(({ kind, msg }) => ({ kind, msg })),
        // The stock iOS container has no prompt, so this is the h5 dialog.
        prompt: await press('OK', quick.ui.prompt('Name', 'Ann')),
      };
    },
    gives: {
      os: [true, true],
      text: AWKWARD_TEXT,
      long: 100000,
      ownAnswers: 200,
      firings: [{ n: 1 }, { n: 2 }],
      failure: { kind: 'host', msg: 'no' },
      prompt: { which: 1, content: 'Ann' },
    },
  },
};
