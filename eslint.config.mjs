// @ts-nocheck
// `npm test` in deploy/lint runs this, and holds the packages that it needs.
import { createRequire } from 'node:module';

const require = createRequire(new URL('deploy/lint/', import.meta.url));
const globals = require('globals');

// These scripts are older than the type check, and alone may turn it off. One that is rewritten leaves the list.
const UNTYPED = [
  'eslint.config.mjs',
  'deploy/lint/kubernetes.js',
  'gateway/**/js/{api,bands,calculators,camera,changes,dom,form,painter,plan,project,projects,steps,upload,zip}.js',
];

export default [
  { ignores: ['**/target/'] },
  require('@eslint/js').configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-warning-comments': ['error', { terms: ['@ts-nocheck', '@ts-ignore'], location: 'anywhere' }],
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) =>
        ({ property, message: 'Names are text, never markup.' }))],
    },
  },
  { files: UNTYPED, rules: { 'no-warning-comments': 'off' } },
  { files: ['gateway/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['deploy/lint/*.js', '*.mjs'], languageOptions: { globals: globals.node } },
];
