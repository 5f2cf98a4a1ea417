// V8 compiles a function at its first call, on the page's main thread. A function in parentheses it compiles with its
// file, which Chromium does on another thread as the file downloads. So the build puts parentheses round the functions
// that every page runs, and round no others: compiling a whole file early takes longer than it saves.
import { Session } from 'node:inspector/promises';
import { createContext, runInContext } from 'node:vm';
import { decode, encode } from '@jridgewell/sourcemap-codec';

/** For a shorter function, the parentheses cost bytes and save no time that can be measured. */
const LEAST_LENGTH = 50;

const urlOf = (index) => `script-tag:${index}`;

/** Loads the files as a page in a container would, and calls the container and the browser. */
async function startPage(files) {
  const page = createContext({
    navigator: { userAgent: 'Android QuickHybridJs' },
    document: {},
    localStorage: { getItem: () => null },
    prompt: () => null,
    ...{ AbortController, URL, console, performance },
  });
  runInContext('self = globalThis', page);
  files.forEach(({ code }, index) => runInContext(code, page, { filename: urlOf(index) }));
  await runInContext("Promise.race([quick.ui.toast('hello'), quick.storage.getItem('key')])", page);
}

/** For each file, where its functions begin and end, and a `count` that is 0 unless `startPage` runs them. */
async function coverageOf(files) {
  const session = new Session();
  session.connect();
  try {
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage');
    await startPage(files);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    return files.map((_file, index) =>
      result.findLast(({ url }) => url === urlOf(index)).functions.map(({ ranges }) => ranges[0]),
    );
  } finally {
    session.disconnect();
  }
}

/** The changes that put one function in parentheses, as `[offset, length to drop, text to add]`. A method can have none. */
function parenthesize(code, running, { startOffset: start, endOffset: end }) {
  const text = code.slice(start, end);
  if (!start || text.length < LEAST_LENGTH) return [];
  if (/^(function\(|\(|[\w$]+=>)/.test(text))
    return [
      [start, 0, '('],
      [end, 0, ')'],
    ];

  const [head, name] = /^function ([\w$]+)/.exec(text) ?? [];
  // A declaration becomes a variable, which has no value before its line. So no running code before that may name it.
  const isFree =
    name &&
    /[;}]/.test(code[start - 1]) &&
    !running
      .slice(0, start)
      .split(/[^\w$]/)
      .includes(name);
  return isFree
    ? [
        [start, head.length, `var ${name}=(function`],
        [end, 0, ');'],
      ]
    : [];
}

/** Moves the columns of a one-line file's source map. */
function shiftMap(map, edits) {
  const moved = (column) =>
    edits.reduce((sum, [at, drop, text]) => (at + drop <= column ? sum + text.length - drop : sum), column);
  const { mappings, ...rest } = JSON.parse(map);
  const shifted = decode(mappings).map((line) => line.map(([column, ...origin]) => [moved(column), ...origin]));
  return JSON.stringify({ ...rest, mappings: encode(shifted) });
}

function rewrite({ code, map }, ranges) {
  const blank = (text, { startOffset, endOffset }) =>
    text.slice(0, startOffset).padEnd(endOffset) + text.slice(endOffset);
  const running = ranges.filter(({ count }) => !count).reduce(blank, code);
  // From the end, so that offsets hold. Where one function ends and the next begins, the beginning goes in first.
  const edits = ranges
    .flatMap((range) => (range.count ? parenthesize(code, running, range) : []))
    .sort(([a, dropA, textA], [b, dropB, textB]) => b - a || dropB - dropA || textB.length - textA.length);
  return {
    code: edits.reduce((text, [at, drop, added]) => text.slice(0, at) + added + text.slice(at + drop), code),
    map: map && shiftMap(map, edits),
  };
}

/** Takes and returns the `code` and the `map` of the minified files, in the order that a page loads them. */
export async function compileEarly(files) {
  const ranges = await coverageOf(files);
  const rewritten = files.map((file, index) => rewrite(file, ranges[index]));
  // Fails the build if they no longer start.
  await startPage(rewritten);
  return rewritten;
}
