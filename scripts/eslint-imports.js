// Two ESLint rules on the project's own imports. Both count imports of types, which the plugins' no-cycle rules skip.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** The relative imports in a file's text: the source file that each one names, and where it stands. */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.concat(namespaceExportsOf(text))
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }));
}

/** `export * as name from`, the one form that `preProcessFile` misses. */
function namespaceExportsOf(text) {
  const found = text.matchAll(/^export (?:type )?\* as \w+ from ['"](.+?)['"]/gm);
  return [...found].map(({ 1: fileName, index }) => ({ fileName, pos: index }));
}

/** The files that lead from `file` to `goal`, both included, if any do. */
function findWay(file, goal, seen = new Set()) {
  if (file === goal) return [goal];
  if (seen.has(file) || !existsSync(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file, readFileSync(file, 'utf8'))) {
    const way = findWay(target, goal, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** A rule that reports each import for which `faultOf` gives a message. */
const importRule = (faultOf) => ({
  meta: { type: 'problem', schema: false },
  create: (context) => ({
    Program() {
      const { cwd, filename: file, sourceCode, options } = context;
      const nameOf = (path) => relative(cwd, path).replaceAll(sep, '/');
      for (const { target, pos } of importsOf(file, sourceCode.text)) {
        const message = faultOf({ file, target, nameOf }, ...options);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
});

export default {
  rules: {
    'no-circle': importRule(({ file, target, nameOf }) => {
      const way = findWay(target, file);
      return way && `These files import each other in a circle: ${[file, ...way].map(nameOf).join(' → ')}`;
    }),

    // `own` finds a file's own folder in its path. Beyond that folder, it may import what matches one of `allowed`.
    layer: importRule(({ file, target, nameOf }, { own, allowed, message }) => {
      const folder = new RegExp(`^${own}`).exec(nameOf(file))?.[0];
      const name = nameOf(target);
      const isAllowed = (folder && name.startsWith(folder)) || allowed.some((path) => RegExp(`^${path}$`).test(name));
      return isAllowed ? undefined : message;
    }),
  },
};
