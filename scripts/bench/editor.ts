// How long an editor takes over a file with 200 APIs, by TypeScript's language service on the built types.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../test/support/browser.js';

const OPTIONS = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
const FILE = join(ROOT, 'app.ts');
const ROUNDS = 3;

const times = (length, write) => Array.from({ length }, (_, index) => write(index)).join('\n');

const definition = (index) =>
  `{ namespace: 'api${index}', os: ['h5'], answers: 'return', schema: z.object({ id${index}: z.number() }),
    runCode: (params) => ({ total: params.id${index} }) },`;

/** Twenty modules of ten APIs, beside the built-in ones, and a call to each module. */
const app = (dist) => `
  import * as z from 'zod/mini';
  import { createQuick } from '${dist}/esm/src/index.js';
  import { h5 } from '${dist}/esm/platforms/h5/index.js';
  const quick = createQuick({ platforms: [h5()] })
  ${times(20, (index) => `.extendModule('module${index}', [${times(10, definition)}])`)};
  ${times(20, (index) => `quick.module${index}.api0({ id0: 1 }).then(({ total }) => total.toFixed());`)}
`;

const UNTYPED = times(20, (index) => `quick.use((call, next) => next(), { only: 'module${index}.*' });`);
const TYPED = times(20, (index) => `quick.use('module${index}.*', (call, next) => next({ params: call.params }));`);

const median = (values) => Math.round([...values].sort((a, b) => a - b)[values.length >> 1]);

/** Returns the function that edits the file and times the editor's answers. */
function open(code) {
  let version = 0;
  const text = () => `${code}\nquick.module7.api3; // ${version}`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => String(name === FILE && version),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text() : (ts.sys.readFile(name) ?? '')),
  });
  const afterAnEdit = (ask) => {
    version++;
    const start = performance.now();
    ask();
    return performance.now() - start;
  };
  return () => ({
    completion: afterAnEdit(() => service.getCompletionsAtPosition(FILE, text().lastIndexOf('api3'), {})),
    check: afterAnEdit(() => {
      const [fault] = service.getSemanticDiagnostics(FILE);
      if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));
    }),
  });
}

/** Prints the times of this build, in turns with the build in the folder `other` if that is given. */
export function editor(other?: string) {
  const files = {
    'this build, 20 untyped stages': open(app(join(ROOT, 'dist')) + UNTYPED),
    'this build, 20 typed stages': open(app(join(ROOT, 'dist')) + TYPED),
    ...(other && { [`${other}, 20 untyped stages`]: open(app(resolve(other)) + UNTYPED) }),
  };
  // The first round reads the libraries, and is left out.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(files).map((edit) => edit())).slice(1);
  const row = (index) => ({
    'ms to complete a name': median(rounds.map((round) => round[index].completion)),
    'ms to check the file': median(rounds.map((round) => round[index].check)),
  });
  console.table(Object.fromEntries(Object.keys(files).map((name, index) => [name, row(index)])));
}
