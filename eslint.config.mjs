// `npm test` in deploy/lint runs this, and holds the packages that it needs.
import { createRequire } from 'node:module';

const require = createRequire(new URL('deploy/lint/', import.meta.url));
const globals = require('globals');

export default [
  { ignores: ['**/target/'] },
  require('@eslint/js').configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) =>
        ({ property, message: 'Names are text, never markup.' }))],
    },
  },
  { files: ['gateway/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['deploy/lint/*.js', '*.mjs'], languageOptions: { globals: globals.node } },
];
