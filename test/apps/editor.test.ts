import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { CONTRACTS } from '../support/conformance.js';
import { inApp } from './install.js';

const OPTIONS = { strict: true, declaration: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };

const HEAD = `
import { createQuick, eventsOf } from 'quick-dispatch';
import { catalog } from 'quick-dispatch/catalog';
import { h5 } from 'quick-dispatch/platforms/h5';
import * as z from 'zod/mini';
const quick = createQuick({ platforms: [h5()] });
`;

describe('the packed package in an editor', () => {
  let service, file;
  let text = '';
  let version = 0;

  before(async () => {
    const app = await inApp();
    file = join(app, 'page.ts');
    service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => app,
      getCompilationSettings: () => OPTIONS,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => String(name === file && version),
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    });
  });
  after(() => service?.dispose());

  /** Types `code` into the file, and returns the position of each `¦`. */
  function type(code) {
    const parts = (HEAD + code).split('¦');
    text = parts.join('');
    version++;
    let position = 0;
    return parts.slice(0, -1).map((part) => (position += part.length));
  }

  const hover = (position) => service.getQuickInfoAtPosition(file, position);
  const comment = (position) => ts.displayPartsToString(hover(position).documentation);
  const signatures = (position) =>
    service
      .getSignatureHelpItems(file, position, {})
      .items.map(({ parameters }) => parameters.map(({ name }) => name).join(', '));

  function faults() {
    const found = [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)];
    return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  }

  it('shows the comment and an example of every built-in API, in a call', () => {
    const positions = type(CONTRACTS.map(([api]) => `quick.${api.replace('.', '.¦')}();`).join('\n'));
    CONTRACTS.forEach(([api], index) => {
      expect(comment(positions[index]), api).to.match(/^[A-Z].+\.$/);
      expect(ts.displayPartsToString(hover(positions[index]).tags[0].text), api).to.contain(`quick.${api}`);
    });
  });

  it('shows the comment outside a call too', () => {
    const [position] = type('quick.ui.¦confirm;');
    expect(comment(position)).to.contain('Asks a question');
  });

  it('names the plain arguments of every built-in API', () => {
    const positions = type(CONTRACTS.map(([api]) => `quick.${api}(¦);`).join('\n'));
    CONTRACTS.forEach(([api, { positional = [] }], index) => {
      const shown = signatures(positions[index]);
      expect(shown.join(), api).not.to.contain('args');
      const names = api === 'storage.setItem' ? ['key', 'value'] : positional;
      expect(shown, api).to.include(names.join(', '));
    });
  });

  it('names them in a definition made from a contract', () => {
    const [position] = type(
      "createQuick().extendApi('ask', { ...catalog.ui.confirm, namespace: 'confirm', os: ['tv'] }).ask.confirm(¦);",
    );
    expect(signatures(position)).to.include('message, title');
  });

  it('compiles the examples that it shows', () => {
    const positions = type(CONTRACTS.map(([api]) => `quick.${api.replace('.', '.¦')};`).join('\n'));
    const examples = positions.map((position) => ts.displayPartsToString(hover(position).tags[0].text));
    type(examples.map((example) => `{ ${example} }`).join('\n'));
    expect(faults()).to.eql([]);
  });

  it('types trailing callbacks', () => {
    type(`
      quick.ui.confirm(({ which }) => which.toFixed(), (error) => error.kind);
      quick.ui.confirm('Sure?', 'Title', ({ which }) => which.toFixed(), (error) => error.kind);
      quick.ui.confirm({ message: 'Sure?' }, ({ which }) => which.toFixed());
      quick.page.open({ pageUrl: 'a' }, ({ resultData }) => resultData, (error) => error.kind);
      quick.page.open('a', { id: 7 }, ({ resultData }) => resultData, (error) => error.kind);
      quick.page.close((result) => result);
      quick.navigator.hookSysBack((firing) => firing, (error) => error.kind) satisfies Promise<void>;
    `);
    expect(faults()).to.eql([]);
  });

  it('accepts what the catalogue takes', () => {
    type(`
      document.body.onclick = quick.page.close;
      fetch('/').then((reply) => reply.text()).then(quick.ui.closeWaiting).catch(quick.ui.toast);
      quick.ui.toast(new Error('Failed'));
      quick.ui.toast({ message: 'Hi', duration: 'long' });
      quick.ui.closeWaiting({ success() {}, signal: new AbortController().signal });
      quick.page.openLocal('Settings', '{"a":1}');
      quick.util.upload({ url: '/a', file: new Blob(), onProgress: ({ loaded, total }) => loaded / total });
      // @ts-expect-error no such duration
      quick.ui.toast({ duration: 'medium' });
      // @ts-expect-error it has no parameters
      quick.ui.closeWaiting({ id: 1 });
    `);
    expect(faults()).to.eql([]);
  });

  it('says in words that a name matches no API, and offers the names that do', () => {
    for (const code of [
      "quick.use('storge.*', (call, next) => next());",
      "quick.use(['ui.alert', 'storge.*'], (call, next) => next());",
      "quick.use('*', (call, next) => next(), { except: 'storge.*' });",
      "eventsOf(quick, 'storge.*');",
    ]) {
      type(code);
      expect(faults()[0], code).to.match(/storge\.\* matches no API of this instance|Did you mean '"storage\.\*"'/);
    }
    const [position] = type("quick.use('¦', (call, next) => next());");
    const offered = service.getCompletionsAtPosition(file, position, {}).entries.map(({ name }) => name);
    expect(offered).to.include.members(['*', 'storage.*', 'ui.confirm']);
  });

  it('types an extended contract, and can write its declaration', () => {
    type(`
      export const schema = z.extend(catalog.ui.toast.schema, { position: z.enum(['top', 'bottom']) });
      export const toast = { ...catalog.ui.toast, schema, os: ['h5'] };
      export const reload = { ...catalog.page.reload, schema: z.extend(catalog.page.reload.schema, { id: z.number() }) };
      export const contracts = { ...catalog.util, ...catalog.storage };
      z.toJSONSchema(schema);
      const own = createQuick().extendApi('ui', {
        ...toast,
        namespace: 'toast',
        runCode: ({ message, position }) => void (message.length + position.length),
      });
      own.ui.toast({ message: 5, position: 'top' });
      // @ts-expect-error position is required
      own.ui.toast({ message: 5 });
    `);
    expect(faults()).to.eql([]);
  });
});
