import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import imports from './scripts/eslint-imports.js';

/** Allows the files under `folder` to import from their `own` folder, and beyond it only the paths that match `allowed`. */
const layer = (folder, { own = `${folder}/`, allowed = [] }, message) => ({
  files: [`${folder}/**`],
  rules: { 'imports/layer': ['error', { own, allowed, message }] },
});

const CORE = 'src/core/index.ts';
const HELPERS = 'src/core/helpers/index.ts';
const CATALOG = 'src/catalog/index.ts';

const wholeZod = { regex: '^zod$', message: 'Import zod/mini: the whole of zod is 92 kB gzipped.' };

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**', 'middleware/**', 'platforms/**'],
    plugins: { imports },
    rules: {
      'imports/no-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      'no-restricted-imports': ['error', { patterns: [wholeZod] }],
    },
  },
  layer('src/core', {}, 'The core imports nothing else of ours.'),
  layer(
    'src/catalog',
    { allowed: [CORE, HELPERS, 'src/core/defer.ts'] },
    'The catalogue imports the public core, its helpers and defer.ts only.',
  ),
  layer('middleware', { allowed: [CORE, HELPERS] }, 'A stage imports the public core and its helpers only.'),
  layer(
    'platforms',
    { own: 'platforms/[^/]+/', allowed: [CORE, HELPERS, CATALOG, 'platforms/shared/.+'] },
    'A platform imports the public core, its helpers, the catalogue and what platforms share, never another platform.',
  ),
  {
    // Projects for toolchains that want CommonJS.
    files: ['test/apps/toolchains/{jest,vue-cli-4}/*.js'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Tests need no types, and they exercise the `arguments` style of quickhybrid code.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'prefer-rest-params': 'off',
    },
  },
  {
    // Scripts, whose top-level names are for each other.
    files: ['test/apps/toolchains/script-tag/*'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
);
