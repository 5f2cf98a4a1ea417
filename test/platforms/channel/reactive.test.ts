import { expect } from 'chai';
import * as mobx from 'mobx';
import * as vue from 'vue';
import { rejection } from '../../support/helpers.js';
import { cleanUp, held, linked } from './link.js';

const cart = () => ({ user: { name: 'Ann' }, items: [{ id: 1, tags: ['a'] }] });

class Store {
  user = cart().user;
  items = cart().items;
  get count() {
    return this.items.length;
  }
  clear() {
    this.items = [];
  }
}

const STATES = {
  'Vue: reactive': () => vue.reactive(cart()),
  'Vue: readonly': () => vue.readonly(vue.reactive(cart())),
  'Vue: a class instance': () => vue.reactive(new Store()),
  'Vue: a ref': () => vue.ref(cart()),
  'Vue: toRefs': () => vue.toRefs(vue.reactive(cart())),
  'Vue: computed, and refs in an array': () => ({
    user: vue.computed(() => cart().user),
    items: vue.reactive([vue.ref(cart().items[0])]),
  }),
  'MobX: observable': () => mobx.observable(cart()),
  'MobX: a store': () => mobx.makeAutoObservable(new Store()),
  'MobX: a box and a computed': () => ({
    user: mobx.observable.box(cart().user),
    items: mobx.computed(() => cart().items),
  }),
};

describe('channel: reactive state', () => {
  afterEach(cleanUp);

  /** What arrives of `state` as parameters, as a further argument, as a result and as a firing. */
  async function crossings(state, structured) {
    const arrived = [];
    const watch = held({ isLongCb: true });
    const take = { answers: 'return', runCode: (params, more) => void arrived.push(params.state, more) };
    const { t } = await linked({ take, give: () => state, watch }, { structured });
    await t.take({ state }, state);
    await t.watch({ success: (value) => arrived.push(value) });
    watch.runs[0].emit(state);
    const result = await t.give();
    return [...arrived, result];
  }

  for (const structured of [false, true]) {
    for (const [name, make] of Object.entries(STATES)) {
      it(`${name} crosses ${structured ? 'a structured transport' : 'JSON text'} as plain data`, async () => {
        expect(await crossings(make(), structured)).to.eql([cart(), cart(), cart(), cart()]);
      });
    }
  }

  for (const [name, wrap] of Object.entries<any>({ Vue: vue.reactive, MobX: mobx.observable })) {
    it(`${name}: maps, sets, dates and bytes keep their types`, async () => {
      const rich = () => ({ map: new Map([['k', new Set([{ a: 1 }])]]), day: new Date(0), bytes: Uint8Array.of(1) });
      expect(await crossings(wrap(rich()), true)).to.eql([rich(), rich(), rich(), rich()]);
    });

    it(`${name}: a cycle is refused with its place`, async () => {
      const state = wrap({ child: {} });
      mobx.runInAction(() => (state.child.parent = state));
      const { t } = await linked({ give: () => state }, { structured: true });
      expect((await rejection(t.give())).message).to.contain('result.child.parent is cyclic');
    });
  }

  it("keeps shared objects, an array's holes and names, and a key named __proto__", async () => {
    const shared = JSON.parse('{"__proto__":{"a":1}}');
    const { t } = await linked(
      { give: () => [shared, shared, Object.assign(new Array(2), { total: 9 })] },
      { structured: true },
    );
    const [first, second, holes] = await t.give();
    expect([first === second, Object.keys(first), first.a]).to.eql([true, ['__proto__'], undefined]);
    expect([holes.length, Object.keys(holes)]).to.eql([2, ['total']]);
  });
});
