import { expect } from 'chai';
import * as classic from 'zod';
import * as z from 'zod/mini';
import { catalog, implement } from '../../src/catalog/index.js';
import { CASES, CONTRACTS } from '../support/conformance.js';
import { rejection, setUp } from '../support/helpers.js';

describe("the catalogue's schemas", () => {
  for (const [api, { schema, defaultParams = {} }] of CONTRACTS) {
    it(`${api} gives a JSON Schema that its own output meets`, () => {
      const output = schema.parse(CASES[api][0]);
      for (const io of ['output', 'input'] as const) {
        const json = z.toJSONSchema(schema, { io });
        expect(json.type).to.equal('object');
        expect(classic.fromJSONSchema(json).safeParse(output).error).to.equal(undefined);
        for (const [name, value] of Object.entries(defaultParams)) expect(json.properties[name].default).to.eql(value);
      }
      expect(schema.parse(output), 'a second reading').to.eql(output);
      if (api !== 'storage.setItem') expect(schema).to.be.instanceOf(z.ZodMiniObject);
    });
  }

  it('say types, ranges, choices and what is required', () => {
    const { properties, required } = z.toJSONSchema(catalog.page.open.schema, { io: 'input' });
    expect(required).to.eql(['pageUrl']);
    expect(properties.pageUrl).to.eql({ type: 'string' });
    expect(properties.orientation).to.eql({ type: 'integer', minimum: -1, maximum: 14, default: 1 });
    expect(z.toJSONSchema(catalog.navigator.setTitle.schema).properties.direction.enum).to.eql(['bottom', 'top']);
  });

  it('can be extended, and keep their leniency', async () => {
    const schema = z.extend(catalog.ui.toast.schema, { position: z.enum(['top', 'bottom']) });
    const { quick } = setUp();
    quick.extendApi('ui', { ...catalog.ui.toast, schema, os: ['h5'], runCode: (params) => params });
    expect(await quick.ui.toast({ message: 5, position: 'top' })).to.eql({ message: '5', position: 'top' });
    expect((await rejection(quick.ui.toast('Hi'))).message).to.contain('position must be "top" or "bottom"');
    expect(z.toJSONSchema(schema).properties).to.have.keys('message', 'duration', 'position');
    expect(catalog.ui.toast.schema.shape).to.have.keys('message', 'duration');
  });

  it("lend their fields to a team's own schema", () => {
    const schema = classic.object({ day: catalog.ui.pickDate.schema.shape.datetime });
    expect(schema.parse({ day: '2024/3/5' })).to.eql({ day: '2024-03-05' });
  });

  it('give each call its own copy of a default', () => {
    catalog.ui.actionSheet.schema.parse({}).items.push('One');
    expect(catalog.ui.actionSheet.schema.parse({}).items).to.eql([]);
  });
});

describe('a schema behind a getter', () => {
  it('is read once, at the first call', async () => {
    let reads = 0;
    const quick = setUp().quick.extendApi('t', {
      namespace: 'run',
      os: ['h5'],
      get schema() {
        reads++;
        return z.number();
      },
      runCode: (value) => value,
    });
    expect([quick.canIUse('t.run'), reads]).to.eql([true, 0]);
    expect([await quick.t.run(1), await quick.t.run(2), reads]).to.eql([1, 2, 1]);
  });

  it('fails the call if it is no schema', async () => {
    const definition = Object.defineProperty({ namespace: 'run', os: ['h5'], runCode() {} }, 'schema', {
      get: () => 'number',
    });
    expect((await rejection(setUp().quick.extendApi('t', definition).t.run())).kind).to.equal('invalid-definition');
  });

  it('is left unread by implement, for each API but the one that is called', async () => {
    const { ui } = catalog as any;
    const { alert } = ui;
    ui.alert = Object.create(alert, { schema: { get: () => expect.fail('it was read') } });
    try {
      const quick = implement(setUp().quick, 'h5', { ui: { toast() {}, alert: () => ({ which: 0 }) } });
      expect([quick.canIUse('ui.alert'), await quick.ui.toast('Hi')]).to.eql([true, {}]);
    } finally {
      ui.alert = alert;
    }
  });
});
