import { expect } from 'chai';
import { openApp } from './open.js';

function withoutNewApis() {
  for (const name of ['navigation', 'CloseWatcher']) Object.defineProperty(self, name, { value: undefined });
}

for (const [mode, path] of Object.entries({ history: '/home', hash: '/#/home' })) {
  for (const init of [undefined, withoutNewApis]) {
    describe(`h5 beside vue-router in ${mode} mode, ${init ? 'without' : 'with'} the Navigation API`, () => {
      let page;
      const run = (code) => page.evaluate(code);

      /** Waits until the address, the router and the screen all show `route`. */
      const at = (route) =>
        page.waitForFunction(
          (route) =>
            location.href.endsWith(route) &&
            router.currentRoute.value.fullPath === route &&
            route.startsWith(`/${document.querySelector('h1')?.textContent}`),
          route,
          { timeout: 20_000 },
        );
      async function go(steps, route) {
        await run(`history.go(${steps})`);
        await at(route);
      }
      async function pressIsHeldAt(route) {
        const before = await run('history.back(), presses');
        await page.waitForFunction((before) => presses === before + 1, before);
        await at(route);
      }

      beforeEach(async () => {
        page = await openApp('vue-app', { path, init });
        await at('/home');
        await run(`router.push('/list')`);
      });
      afterEach(() => expect(page.errors).to.deep.equal([]));

      it('goes from a submitted form back to the list, and forward past the form', async () => {
        await run(`router.push('/form')`);
        await pressIsHeldAt('/form');
        await run(`router.replace('/done')`);
        for (let round = 0; round < 2; round++) {
          await go(-1, '/list');
          await go(1, '/done');
          await page.waitForFunction(() => history.state.quickBack < 0);
        }
        await go(-1, '/list');
        await go(-1, '/home');
        expect(await run('presses')).to.equal(1);
        if (!init) expect(await run(`mounted.filter((name) => name === 'form')`)).to.have.length(1);
      });

      it('keeps a replace that is made while hooked', async () => {
        await run(`router.push('/form')`);
        await run(`router.replace({ query: { step: 2 }, state: { draft: 'x' } })`);
        await pressIsHeldAt('/form?step=2');
        await pressIsHeldAt('/form?step=2');
        expect(await run('[history.state.draft, mounted]')).to.deep.equal(['x', ['home', 'list', 'form']]);
      });

      it('holds after pushes, and then leaves one entry for each', async () => {
        await run('void hook()');
        for (const route of ['/done', '/other']) {
          await run(`router.push('${route}')`);
          await pressIsHeldAt(route);
        }
        await run('unhook()');
        await go(-1, '/done');
        await go(-2, '/home');
        await go(2, '/done');
      });

      it('serves an app that hooks anew after each navigation, and lets it leave', async () => {
        await run(`router.afterEach(() => void hook()); router.push('/other')`);
        await pressIsHeldAt('/other');
        await pressIsHeldAt('/other');
        await run('unhook()');
        await go(-1, '/list');
      });

      it('remembers a replace under a later push', async () => {
        await run(`router.push('/form')`);
        await run(`router.replace('/done')`);
        await run(`router.push('/other')`);
        await go(-1, '/done');
        await go(-1, '/list');
        await go(2, '/other');
        expect(await run('presses')).to.equal(0);
      });

      it('lets the hook ask, and then leave by page.close or by the router', async () => {
        for (const leave of ['quick.page.close()', 'unhook(), router.back()']) {
          await run(
            `self.onPress = () => void quick.ui.confirm('Discard?').then(() => (${leave})); router.push('/form')`,
          );
          await pressIsHeldAt('/form');
          await page.button('OK').click();
          await at('/list');
        }
        await go(1, '/form');
        await page.waitForFunction(() => history.state.quickBack < 0);
        await pressIsHeldAt('/form');
      });

      it('cancels every dialog on Back, shown or waiting, and none on a push', async () => {
        await run(() => {
          track(quick.ui.confirm({ message: 'Sure?', cancelable: false }));
          track(quick.ui.actionSheet(['One']));
          quick.util.previewImage('./none.png');
          return router.push('/other');
        });
        expect([await page.dialogs(), await run('ends')]).to.deep.equal([1, []]);
        await go(-1, '/list');
        expect(await page.ends(2)).to.deep.equal(['cancelled', 'cancelled']);
        expect(await page.dialogs()).to.equal(0);
      });

      it("keeps the dialog of a route guard, through the guard's own step", async () => {
        await run(`self.mayLeave = () => (track(quick.ui.alert('Save first')), false); router.push('/guarded')`);
        await run('history.back()');
        await page.button('OK').waitFor();
        await at('/guarded');
        await page.button('OK').click();
        expect(await page.ends(1)).to.deep.equal([{ which: 0 }]);
      });

      if (!init) {
        it('cancels the dialog that a press has opened at the next press', async () => {
          await run(`self.onPress = () => track(quick.ui.confirm('Discard?')); router.push('/form')`);
          await pressIsHeldAt('/form');
          await pressIsHeldAt('/form');
          await page.button('OK').click();
          expect(await page.ends(2)).to.deep.equal(['cancelled', { which: 1 }]);
        });
      }

      if (mode === 'hash') {
        it('holds when the route is set through location, and then leaves no entry to stop at', async () => {
          await run(`hook(); location.hash = '/done'`);
          await pressIsHeldAt('/done');
          await run(`location.replace('#/other')`);
          await pressIsHeldAt('/other');
          await run('unhook()');
          await go(-1, '/list');
          await go(-1, '/home');
        });
      }
    });
  }
}
