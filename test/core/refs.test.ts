import { expect } from 'chai';
import { isRef, reactive, ref } from 'vue';
import { define, setUp } from '../support/helpers.js';

describe("Vue's refs among the parameters of a team's own API", () => {
  it('reach a host as their values, at any depth and as plain arguments', async () => {
    const { quick } = setUp();
    const runCode = (...args) => JSON.stringify(args);
    quick.registerEnvironment({ name: 'tv', detect: () => true, answers: 'return', runCode });
    const run = define(quick, { os: ['tv'] });
    const params = { id: ref(7), lines: [{ name: ref('tea') }], user: reactive({ age: ref(3) }) };
    expect(await run(params)).to.equal('[{"id":7,"lines":[{"name":"tea"}],"user":{"age":3}}]');
    expect(await run(ref(7), ref('a'))).to.equal('[7,"a"]');
    expect(isRef(params.id)).to.equal(true);
  });

  it('stand for their value as the first argument of an API with positional or defaultParams', async () => {
    const echo = (definition) =>
      define(setUp().quick, { answers: 'return', runCode: (params) => params, ...definition });
    expect(await echo({ positional: ['id', 'note'] })(ref(7), 'a')).to.eql({ id: 7, note: 'a' });
    expect(await echo({ defaultParams: { page: 1 } })(ref({ text: 'tea' }))).to.eql({ page: 1, text: 'tea' });
  });

  it('reach a runCode with no schema as they are, so that it can write to one', async () => {
    const progress = ref(0);
    const runCode = (params) => void (params.progress.value = 100);
    await define(setUp().quick, { answers: 'return', runCode })({ progress });
    expect(progress.value).to.equal(100);
  });
});
